package org.biomeforge.yaml;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.biomeforge.api.Ids;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Document;
import org.biomeforge.input.UserFiles;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** A node, read as whatever the format wants at that spot. A getter throws if it is something else. */
public final class Value {
    /** A key with its value. */
    public record Entry(Value key, Value value) {}

    private static final int LONGEST_TEXT = 1024;
    private static final Pattern NUMBER = Pattern.compile("[-+]?([0-9]++([.,][0-9]*+)?|\\.[0-9]++)([eE][-+]?[0-9]++)?");
    private static final Pattern AMBIGUOUS_COMMA = Pattern.compile("[-+]?[1-9][0-9]{0,2},[0-9]{3}");
    private static final Set<String> TRUE = Set.of("true", "yes", "on", "y");
    private static final Set<String> FALSE = Set.of("false", "no", "off", "n");

    private final YamlFile file;
    private final Node node;
    private final String label;

    Value(YamlFile file, Node node, String label) {
        this.file = file;
        this.node = node;
        this.label = label;
    }

    public Place place() {
        return file.place(node.getStartMark());
    }

    public boolean isInFileOf(Value other) {
        return file == other.file;
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }

    public boolean isMapping() {
        return node instanceof MappingNode;
    }

    /** Whether nothing follows its key. */
    public boolean isBlank() {
        return node instanceof ScalarNode scalar
                && scalar.isPlain()
                && scalar.getValue().isEmpty();
    }

    /** Whether it is blank, {@code null} or {@code ~}. Where a name is wanted, those two are names. */
    public boolean isNothing() {
        return node.getTag().equals(Tag.NULL);
    }

    public String text() {
        if (isBlank()) {
            throw wrong(label + " has no value (one that starts with # needs quotes)");
        }
        if (!(node instanceof ScalarNode scalar)) {
            throw wrong(label + " must be a single value, not " + (isList() ? "a list" : "a set of keys"));
        }
        if (scalar.getValue().length() > LONGEST_TEXT) {
            throw wrong(label + " is longer than the limit of 1,024 characters");
        }
        if (hasHalfCharacter(scalar.getValue())) {
            throw wrong(label + " has an escape for half of a character, which no file can hold");
        }
        return scalar.getValue();
    }

    private static boolean hasHalfCharacter(String text) {
        for (int index = 0; index < text.length(); index += Character.charCount(text.codePointAt(index))) {
            int point = text.codePointAt(index);
            if (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE) {
                return true;
            }
        }
        return false;
    }

    public String id() {
        return Ids.check(text());
    }

    /** Refuses a file whose {@code format} is not the one that this version reads. */
    public void checkFormat(int known) {
        if (wholeNumber() != known) {
            throw wrong("this version of Biomeforge reads format " + known + ", not " + text());
        }
    }

    public boolean flag() {
        String word = text().trim().toLowerCase(Locale.ROOT);
        if (!TRUE.contains(word) && !FALSE.contains(word)) {
            throw wrong(label + " must be true or false, not " + Suggestions.quote(text()));
        }
        return TRUE.contains(word);
    }

    public double number() {
        String digits = text().trim();
        if (digits.indexOf(',') >= 0 && AMBIGUOUS_COMMA.matcher(digits).matches()) {
            throw wrong(digits + " is ambiguous; write " + digits.replace(",", "") + " or " + digits.replace(',', '.'));
        }
        double number = NUMBER.matcher(digits).matches() ? Double.parseDouble(digits.replace(',', '.')) : Double.NaN;
        if (!Double.isFinite(number)) {
            throw wrong(label + " must be a number, not " + Suggestions.quote(digits));
        }
        return number;
    }

    public double numberWithin(double least, double most) {
        if (number() < least || number() > most) {
            throw wrong(label + " must be from " + plain(least) + " to " + plain(most) + ", not " + text());
        }
        return number();
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** The number of a value such as {@code 35%}, from 0 to 100. */
    public double percentage() {
        String digits = text().replace("%", "");
        ScalarNode bare = new ScalarNode(
                Tag.STR, digits, node.getStartMark(), node.getEndMark(), DumperOptions.ScalarStyle.PLAIN);
        return new Value(file, bare, label + " in percent").numberWithin(0, 100);
    }

    public int wholeNumber() {
        double number = number();
        if (number != (int) number) {
            throw wrong(label + " must be a whole number, not " + Suggestions.quote(text()));
        }
        return (int) number;
    }

    /** A whole number from 1 up. */
    public int count(int most) {
        if (wholeNumber() < 1 || wholeNumber() > most) {
            throw wrong(label + " must be from 1 to " + most + ", not " + text());
        }
        return wholeNumber();
    }

    /** The items of a list. Anything else is a list of one, and a blank is a list of none. */
    public List<Value> items() {
        if (node instanceof SequenceNode sequence) {
            return sequence.getValue().stream()
                    .map(item -> new Value(file, item, label))
                    .collect(Collectors.toList());
        }
        return isBlank() ? List.of() : List.of(this);
    }

    /** As {@link #items}, but unquoted text with commas is a list whose brackets were left out, or are round. */
    public List<Value> commaItems() {
        if (!(node instanceof ScalarNode scalar)
                || !scalar.isPlain()
                || !scalar.getValue().contains(",")) {
            return items();
        }
        return Arrays.stream(text().replaceFirst("^\\((.*)\\)$", "$1").split(","))
                .map(String::trim)
                .filter(item -> !item.isEmpty())
                .map(item -> new ScalarNode(
                        Tag.STR, item, node.getStartMark(), node.getEndMark(), DumperOptions.ScalarStyle.PLAIN))
                .map(item -> new Value(file, item, label))
                .collect(Collectors.toList());
    }

    public List<String> texts() {
        return items().stream().map(Value::text).collect(Collectors.toList());
    }

    /** @param form how the list is written, for the message if it has too few or too many numbers */
    public double[] numbers(int fewest, int most, String form) {
        List<Value> items = items();
        if (items.size() < fewest || items.size() > most) {
            throw wrong(label + " must be " + form);
        }
        return items.stream().mapToDouble(Value::number).toArray();
    }

    /**
     * The entries of a mapping in order, with those that merge keys bring. A repeated key is reported.
     *
     * @param canonical gives the form under which a key is compared and listed
     */
    public Map<String, Entry> entries(UnaryOperator<String> canonical) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        if (isNothing()) {
            return entries;
        }
        if (!(node instanceof MappingNode mapping)) {
            throw wrong(label + " must be a set of keys, each written as 'key: value'");
        }
        Map<String, Value> written = new HashMap<>();
        for (NodeTuple tuple : mapping.getValue()) {
            Value key = new Value(file, tuple.getKeyNode(), "a key");
            key.attempt(() -> {
                Value value = new Value(file, tuple.getValueNode(), key.text());
                if (key.node.getTag().equals(Tag.MERGE)) {
                    value.items().forEach(merged -> merged.entries(canonical).forEach(entries::putIfAbsent));
                    return;
                }
                String name = canonical.apply(key.text());
                Value earlier = written.putIfAbsent(name, key);
                if (earlier != null) {
                    throw key.wrong(Suggestions.quote(key.text()) + " is repeated; it is first on line "
                            + earlier.place().line());
                }
                entries.put(name, new Entry(key, value));
            });
        }
        return entries;
    }

    /** The file that this value names, beside the YAML file. */
    public Document file() {
        return file.document().sibling(text()).orElseThrow(() -> wrong(UserFiles.missing(file.document(), text())));
    }

    /** Runs a step of reading. If it finds bad input, that is reported, here unless it has a place of its own. */
    public void attempt(Runnable step) {
        file.findings().attempt(place(), step);
    }

    public InputException wrong(String message) {
        return new InputException(place(), message);
    }

    public void error(String message) {
        file.findings().report(Problem.error(place(), message));
    }

    public void warn(String message) {
        file.findings().report(Problem.warning(place(), message));
    }
}
