package org.biomeforge.api;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.internal.Numbers;

/** Reads the NAME=VALUE settings of a generator or a critic. Each method throws {@link InputException} for a bad one. */
public final class Options {
    private final Map<String, String> given;

    private Options(Map<String, String> given) {
        this.given = given;
    }

    /**
     * Refuses any name that is not known, with the nearest that is.
     *
     * @param owner whose options they are, such as "generator 'bsp'"
     */
    public static Options of(String owner, Map<String, String> given, Collection<String> known) {
        for (String name : given.keySet()) {
            if (!known.contains(name)) {
                throw new InputException(owner + ": " + Suggestions.unknown("option", name, new TreeSet<>(known)));
            }
        }
        return new Options(Map.copyOf(given));
    }

    public Optional<String> text(String name) {
        return Optional.ofNullable(given.get(name)).map(String::trim);
    }

    public double number(String name, double least, double most, double otherwise) {
        return text(name)
                .map(text -> Numbers.number("the option " + name, text, least, most))
                .orElse(otherwise);
    }

    public int whole(String name, int least, int most, int otherwise) {
        return text(name)
                .map(text -> Numbers.whole("the option " + name, text, least, most))
                .orElse(otherwise);
    }

    /** One of an enum's constants, by its name in any letter case. */
    public <T extends Enum<T>> T choice(String name, T otherwise) {
        Map<String, T> choices = new LinkedHashMap<>();
        for (T constant : otherwise.getDeclaringClass().getEnumConstants()) {
            choices.put(constant.name().toLowerCase(Locale.ROOT), constant);
        }
        String text = text(name).orElse(otherwise.name());
        T chosen = choices.get(text.toLowerCase(Locale.ROOT));
        if (chosen == null) {
            throw new InputException(Suggestions.unknown(name, text, choices.keySet()));
        }
        return chosen;
    }

    /** False if it is not given. */
    public boolean flag(String name) {
        String text = text(name).orElse("no");
        String word = text.toLowerCase(Locale.ROOT);
        if (!word.matches("yes|true|on|1|no|false|off|0")) {
            throw new InputException("the option " + name + " is yes or no, not " + Suggestions.quote(text));
        }
        return word.matches("yes|true|on|1");
    }
}
