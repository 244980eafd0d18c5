package org.biomeforge.importer;

import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes values of biome.yaml on one line, with no more quotes than they need. */
public final class YamlText {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z_][A-Za-z0-9_./#-]*|[0-9]+x[0-9]+");
    private static final Pattern RESERVED = Pattern.compile("null|true|false");
    private static final MathContext DIGITS = new MathContext(4);

    private YamlText() {}

    /** @param value text, a number or a flag, or a list or a map of such values */
    public static String of(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> of(entry.getKey()) + ": " + of(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(YamlText::of).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Double number) {
            return new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString();
        }
        if (value instanceof String text) {
            boolean isPlain = PLAIN.matcher(text).matches()
                    && !RESERVED.matcher(text.toLowerCase(Locale.ROOT)).matches();
            return isPlain ? text : new JsonPrimitive(text).toString();
        }
        return value.toString();
    }

    /** Text that can be a name or a label: on one line, not too long, and without the marks that lists and pins use. */
    public static String name(String wished, String otherwise) {
        String name = wished.replaceAll("[^\\p{L}\\p{N}\\p{M} _.+()'-]+", "-").strip();
        return name.isEmpty()
                ? otherwise
                : name.replaceFirst("(?<=.{60}).+", "").strip();
    }

    /** A name that is not among those taken, and that is then added to them. */
    public static String claim(String name, Set<String> taken) {
        String free = name;
        for (int number = 2; !taken.add(free); number++) {
            free = name + "-" + number;
        }
        return free;
    }
}
