package org.biomeforge.yaml;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.io.Document;
import org.biomeforge.input.FileType;
import org.biomeforge.input.Findings;
import org.biomeforge.input.Text;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** One parsed file, and where its problems go. */
public final class YamlFile {
    private static final int MOST_CHARACTERS = 2 << 20;

    /** The scanner's time grows with the square of a word's or a comment's length. */
    private static final int LONGEST_LINE = 100_000;

    private static final Pattern BARE_COLOR =
            Pattern.compile("(?<![A-Za-z0-9_])(?:[Cc]olou?r|COLOU?R) *: +(#(?:[0-9A-Fa-f]{3}){1,2})(?![A-Za-z0-9_])");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"|'[^']*+'");

    /** Values are read as what their place asks for, so the time to tell numbers, dates and flags apart is saved. */
    private static final class NullsAndMerges extends Resolver {
        @Override
        protected void addImplicitResolvers() {
            addImplicitResolver(Tag.MERGE, MERGE, "<");
            addImplicitResolver(Tag.NULL, NULL, "~nN");
            addImplicitResolver(Tag.NULL, EMPTY, null);
        }
    }

    private final Document document;
    private final Findings findings;

    private YamlFile(Document document, Consumer<Problem> problems) {
        this.document = document;
        findings = new Findings(document.name(), problems);
    }

    /** @throws InputException if the file is not YAML, or is past a limit */
    public static Value read(Document document, Consumer<Problem> problems) {
        return read(document, problems, "a YAML file");
    }

    /** @param wanted what to call the file that should have been given, such as "a biome" */
    public static Value read(Document document, Consumer<Problem> problems, String wanted) {
        YamlFile file = new YamlFile(document, problems);
        byte[] bytes = document.bytes();
        String text = Text.decode(document.name(), bytes, wanted);
        FileType type = FileType.of(bytes);
        // JSON is YAML too, so it is refused only when it cannot be ours.
        boolean foreignJson = type == FileType.JSON && (!text.contains("\"id\"") || text.contains("\"tilewidth\""));
        if (type == FileType.XML || foreignJson) {
            throw FileType.refusal(document.name(), bytes, wanted);
        }
        if (text.length() > MOST_CHARACTERS) {
            throw new InputException(Place.of(document.name()), "it is larger than the limit of 2 MB");
        }
        String[] lines = text.replace("\u001a", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .split("\n", -1);
        for (int line = 0; line < lines.length; line++) {
            if (lines[line].length() > LONGEST_LINE) {
                throw new InputException(
                        new Place(document.name(), line + 1, 1),
                        "this line is longer than the limit of 100,000 characters");
            }
            lines[line] = file.quoteColors(plainSpaces(lines[line]), line + 1);
        }
        Node root = file.compose(lines);
        AliasExpansion.check(file, root);
        return new Value(file, root, "the file");
    }

    /** Text copied from a web page has no-break spaces in its indents and after its colons. */
    private static String plainSpaces(String line) {
        if (line.indexOf('\u00A0') < 0) {
            return line;
        }
        int indent = line.length() - line.replaceFirst("^[ \u00A0]+", "").length();
        return line.substring(0, indent).replace('\u00A0', ' ')
                + line.substring(indent).replace(":\u00A0", ": ");
    }

    /** Reports colours that YAML would take for comments, and mends them so that later problems are found too. */
    private String quoteColors(String line, int number) {
        Matcher color = BARE_COLOR.matcher(line);
        if (!line.contains(" #") || !color.find()) {
            return line;
        }
        String before = QUOTED.matcher(line.substring(0, color.start())).replaceAll("");
        boolean inCommentOrText = before.chars().anyMatch(c -> c == '#' || c == '"' || c == '\'');
        if (inCommentOrText) {
            return line;
        }
        findings.report(Problem.error(
                new Place(document.name(), number, color.start(1) + 1),
                "an unquoted # starts a comment; put the colour in quotes: \"" + color.group(1) + "\""));
        return color.replaceAll("color: \"$1\"");
    }

    private Node compose(String[] lines) {
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(AliasExpansion.MOST_VALUES);
        options.setNestingDepthLimit(AliasExpansion.MOST_NESTING);
        options.setAllowRecursiveKeys(true);
        StreamReader stream = new StreamReader(String.join("\n", lines));
        Node root;
        try {
            root = new Composer(new ParserImpl(stream, options), new NullsAndMerges(), options).getSingleNode();
        } catch (MarkedYAMLException syntax) {
            throw explain(syntax, lines);
        } catch (ReaderException binary) {
            throw explain(binary, lines);
        } catch (YAMLException limit) {
            String message = String.valueOf(limit.getMessage());
            throw message.contains("Nesting")
                    ? AliasExpansion.tooDeep(Place.of(document.name()))
                    : new InputException(Place.of(document.name()), message);
        } catch (RuntimeException unforeseen) {
            // The scanner lets some through, as for an escape beyond Unicode.
            throw new InputException(place(stream.getMark()), "this is not valid YAML");
        }
        if (root == null) {
            throw new InputException(Place.of(document.name()), "the file is empty");
        }
        return root;
    }

    private InputException explain(ReaderException binary, String[] lines) {
        int line = 0;
        while (line < lines.length - 1 && lines[line].indexOf(binary.getCodePoint()) < 0) {
            line++;
        }
        return new InputException(
                new Place(document.name(), line + 1, Math.max(0, lines[line].indexOf(binary.getCodePoint())) + 1),
                String.format(
                        Locale.ROOT,
                        "the character U+%04X cannot be in YAML; is this a text file?",
                        binary.getCodePoint()));
    }

    private InputException explain(MarkedYAMLException syntax, String[] lines) {
        Mark mark = syntax.getProblemMark();
        Place place = mark == null ? Place.of(document.name()) : place(mark);
        String line = place.line() >= 1 && place.line() <= lines.length ? lines[place.line() - 1] : "";
        if (line.matches(" *\t.*")) {
            return new InputException(place, "this line is indented with a tab; YAML allows only spaces there");
        }
        String message = "this is not valid YAML: " + syntax.getProblem();
        Mark opened = syntax.getContextMark();
        if (opened != null && opened.getLine() + 1 != place.line()) {
            message += " (" + syntax.getContext() + " from line " + (opened.getLine() + 1) + ")";
        }
        return new InputException(place, message.replaceAll("[ \t\r\n]+", " "));
    }

    Place place(Mark mark) {
        return new Place(document.name(), mark.getLine() + 1, mark.getColumn() + 1);
    }

    Document document() {
        return document;
    }

    Findings findings() {
        return findings;
    }
}
