package org.biomeforge.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.FileFormat;

/** The extensions that were installed at one moment. It never changes, so a request sees one version of each. */
public final class Catalog {
    /** An extension with what is known of it. */
    public record Entry(Kind<?> kind, String id, Extension extension, Origin origin) {}

    private final List<Entry> byRank;

    public Catalog(Collection<Entry> entries) {
        List<Entry> sorted = new ArrayList<>(entries);
        sorted.sort(
                Comparator.<Entry>comparingInt(entry -> -entry.origin().rank()).thenComparing(Entry::id));
        byRank = List.copyOf(sorted);
    }

    /** Every extension, outranked ones too, from the highest rank down. */
    public List<Entry> entries() {
        return byRank;
    }

    /** The entry that is used for a kind and an id. */
    public Optional<Entry> winner(Kind<?> kind, String id) {
        for (Entry entry : byRank) {
            if (entry.kind() == kind && entry.id().equals(id)) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    /** @throws InputException naming the nearest id, if there is no such extension */
    public <T extends Extension> T get(Kind<T> kind, String id) {
        Entry entry = winner(kind, id)
                .orElseThrow(() -> new InputException(Suggestions.unknown(kind.toString(), id, ids(kind))));
        return kind.type().cast(entry.extension());
    }

    /** In alphabetical order. */
    public Set<String> ids(Kind<?> kind) {
        return byRank.stream()
                .filter(entry -> entry.kind() == kind)
                .map(Entry::id)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /**
     * The id of the extension that handles a file, by the ending of its name.
     *
     * @throws InputException naming the nearest ending, if none does
     */
    public <T extends FileFormat> String idForFile(Kind<T> kind, String fileName) {
        String lowerCase = fileName.toLowerCase(Locale.ROOT);
        Set<String> known = new TreeSet<>();
        for (Entry entry : byRank) {
            if (entry.kind() != kind) {
                continue;
            }
            for (String ending : PluginException.guard(kind.describe(entry.id()), get(kind, entry.id())::endings)) {
                if (lowerCase.endsWith("." + ending)) {
                    return entry.id();
                }
                known.add("." + ending);
            }
        }
        int dot = fileName.lastIndexOf('.');
        String ending = dot < 0 ? "" : fileName.substring(dot);
        throw new InputException(fileName + ": " + Suggestions.unknown("file ending", ending, known));
    }
}
