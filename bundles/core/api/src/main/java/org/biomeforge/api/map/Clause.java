package org.biomeforge.api.map;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * One use of a rule, as a designer wrote it: the rule's id, and its settings as text. It is an immutable value. A rule
 * should call {@link #named} first, so that a misspelt setting is refused, and read the copy that it returns. Each getter
 * throws an {@link InputException} that names the rule if its setting is missing, empty or out of range.
 */
public final class Clause {
    /** The key of a setting that was written with no name, as in {@code no-loops trail}. */
    public static final String UNNAMED = "";

    private static final String SPACE = "[ \t\n\u000B\f\r]";
    private static final Pattern KEY = Pattern.compile("(?<=^|" + SPACE + ")([A-Za-z][A-Za-z0-9_-]*+)" + SPACE + "*+=");

    private final String rule;
    private final Map<String, List<String>> settings = new LinkedHashMap<>();

    public Clause(String rule, Map<String, List<String>> settings) {
        this.rule = rule;
        settings.forEach((key, values) -> this.settings.put(key, List.copyOf(values)));
    }

    public static Clause of(String rule) {
        return new Clause(rule, Map.of());
    }

    /**
     * Reads what {@link #toString} writes, such as {@code distance inn,mill min=6}.
     *
     * @throws InputException if a setting is repeated
     */
    public static Clause parse(String text) {
        String[] words = text.trim().split(SPACE + "+", 2);
        String rest = words.length > 1 ? words[1] : "";
        Clause clause = of(words[0]);
        Matcher keys = KEY.matcher(rest);
        String key = UNNAMED;
        int start = 0;
        for (; keys.find(); key = keys.group(1), start = keys.end()) {
            clause = clause.withWritten(key, rest.substring(start, keys.start()));
        }
        return clause.withWritten(key, rest.substring(start));
    }

    private Clause withWritten(String key, String values) {
        if (settings.containsKey(key)) {
            throw wrong(Suggestions.quote(key) + " is repeated");
        }
        return key.equals(UNNAMED) && values.trim().isEmpty()
                ? this
                : with(key, (Object[]) values.trim().split(SPACE + "*," + SPACE + "*"));
    }

    /** A copy with a setting added or replaced. */
    public Clause with(String key, Object... values) {
        Map<String, List<String>> more = new LinkedHashMap<>(settings);
        more.put(key, Arrays.stream(values).map(String::valueOf).collect(Collectors.toList()));
        return new Clause(rule, more);
    }

    public String rule() {
        return rule;
    }

    public Map<String, List<String>> settings() {
        return Collections.unmodifiableMap(settings);
    }

    /**
     * A copy in which the unnamed setting has the first of these keys.
     *
     * @throws InputException if it has any other key
     */
    public Clause named(String... keys) {
        Map<String, List<String>> known = new LinkedHashMap<>();
        settings.forEach((written, values) -> {
            String key = written.equals(UNNAMED) && keys.length > 0 ? keys[0] : written.toLowerCase(Locale.ROOT);
            if (!Arrays.asList(keys).contains(key)) {
                throw wrong(Suggestions.unknown("setting", written, Arrays.asList(keys)));
            }
            if (known.put(key, values) != null) {
                throw wrong(Suggestions.quote(key) + " is repeated");
            }
        });
        return new Clause(rule, known);
    }

    public boolean has(String key) {
        return settings.containsKey(key);
    }

    /** Its values, of which there is at least one. */
    public List<String> texts(String key) {
        List<String> values = settings.getOrDefault(key, List.of());
        if (values.isEmpty() || values.contains("")) {
            throw wrong("it needs " + Suggestions.quote(key));
        }
        return values;
    }

    /** Its values, joined by commas. */
    public String text(String key) {
        return String.join(",", texts(key));
    }

    /** Its value, with both bounds allowed. A decimal comma will do for a point. */
    public double number(String key, double least, double most) {
        return Numbers.number(prefix() + key, text(key), least, most);
    }

    public int whole(String key, int least, int most) {
        return Numbers.whole(prefix() + key, text(key), least, most);
    }

    private String prefix() {
        return "rule " + Suggestions.quote(rule) + ": ";
    }

    /** An error that names the rule. */
    public InputException wrong(String message) {
        return new InputException(prefix() + message);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Clause clause && rule.equals(clause.rule) && settings.equals(clause.settings);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rule, settings);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(rule);
        settings.forEach((key, values) ->
                text.append(key.equals(UNNAMED) ? " " : " " + key + "=").append(String.join(",", values)));
        return text.toString();
    }
}
