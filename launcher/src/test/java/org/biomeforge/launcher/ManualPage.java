package org.biomeforge.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page of the manual. CONTRIBUTING.md explains the marks on its blocks of code. */
record ManualPage(Path file, String text) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private static final Pattern FENCED = Pattern.compile("(?ms)^```([^\n]*)\n(.*?)^```$");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

    /** @param marks the words after the opening fence, of which the first is the language */
    record Block(List<String> marks, String text) {
        boolean has(String mark) {
            return marks.contains(mark);
        }

        Optional<String> valueOf(String mark) {
            return marks.stream()
                    .filter(word -> word.startsWith(mark + "="))
                    .map(word -> word.substring(mark.length() + 1))
                    .findFirst();
        }

        /** The arguments of each call of biomeforge, as a shell would split them. */
        List<List<String>> commands() {
            if (!has("sh")) {
                return List.of();
            }
            return text.replace("\\\n", " ")
                    .lines()
                    .map(line -> line.strip().replaceFirst("^BIOMEFORGE_OPTS=\\S+ ", ""))
                    .filter(line -> line.matches("(\\./)?biomeforge .*"))
                    .map(ManualPage::argumentsOf)
                    .toList();
        }
    }

    static ManualPage read(Path file) throws IOException {
        return new ManualPage(file, Files.readString(file).replace("\r\n", "\n"));
    }

    static List<ManualPage> all() throws IOException {
        List<ManualPage> pages = new ArrayList<>();
        pages.add(read(ROOT.resolve("README.md")));
        pages.add(read(ROOT.resolve("CONTRIBUTING.md")));
        for (Path file : filesUnder(ROOT.resolve("docs"))) {
            if (file.toString().endsWith(".md")) {
                pages.add(read(file));
            }
        }
        return pages;
    }

    static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    List<Block> blocks() {
        return FENCED.matcher(text)
                .results()
                .map(block -> new Block(List.of(block.group(1).split(" ")), block.group(2)))
                .toList();
    }

    /** The text outside the blocks of code. */
    String prose() {
        return FENCED.matcher(text).replaceAll("");
    }

    private static List<String> argumentsOf(String line) {
        return WORD.matcher(line)
                .results()
                .skip(1)
                .takeWhile(word -> !word.group().startsWith("#"))
                .map(ManualPage::unquote)
                .toList();
    }

    private static String unquote(MatchResult word) {
        boolean quoted = word.group(3) == null;
        return quoted ? word.group().substring(1, word.group().length() - 1) : word.group();
    }
}
