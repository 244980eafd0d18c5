package org.biomeforge.wfc.internal.engine;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Document;
import org.biomeforge.shared.NearestPath;

/** A file under a root that it cannot leave. Subclasses say how a path from that root is opened. */
public abstract class ConfinedDocument implements Document {
    private static final long MOST_BYTES_IN_ALL = 256L << 20;

    /** Shared with every document that is reached from this one, since one large file can be named many times. */
    private AtomicLong bytesRead = new AtomicLong();

    private final String prefix;
    private final String path;

    /** @param prefix what messages show before the path */
    protected ConfinedDocument(String prefix, String path) {
        this.prefix = prefix;
        this.path = path;
    }

    /** The document at another path from the same root, if there is one. */
    protected abstract Optional<Document> find(String pathFromRoot) throws IOException;

    /** The names of the files and folders in one, whose path from the root is empty or ends in /. */
    protected abstract List<String> namesIn(String folder);

    protected abstract byte[] read(String pathFromRoot) throws IOException;

    protected final String prefix() {
        return prefix;
    }

    @Override
    public final String name() {
        return prefix + path;
    }

    @Override
    public final byte[] bytes() {
        try {
            byte[] bytes = read(path);
            if (bytesRead.addAndGet(bytes.length) > MOST_BYTES_IN_ALL) {
                throw new IOException("the biome's files come to more than the limit of 256 MB");
            }
            return bytes;
        } catch (IOException failure) {
            throw InputException.of("cannot read " + name(), failure);
        }
    }

    @Override
    public final Optional<String> nearestSibling(String relative) {
        return NearestPath.to(relative.replace('\\', '/'), folder -> {
            String fromRoot = resolve(folder);
            return namesIn(fromRoot.isEmpty() ? "" : fromRoot + "/");
        });
    }

    /** An accented letter may be one character or two, and macOS changes which in the names of files. */
    private Optional<Document> findInAnyForm(String pathFromRoot) throws IOException {
        Optional<Document> found = find(pathFromRoot);
        for (Normalizer.Form form : List.of(Normalizer.Form.NFC, Normalizer.Form.NFD)) {
            if (!found.isPresent() && !Normalizer.isNormalized(pathFromRoot, form)) {
                found = find(Normalizer.normalize(pathFromRoot, form));
            }
        }
        return found;
    }

    /** The path from the root, with no "." or "..". */
    private String resolve(String relative) {
        String portable = relative.replace('\\', '/');
        if (portable.startsWith("/") || portable.matches("[A-Za-z]:.*")) {
            throw escapes(relative);
        }
        Deque<String> names = new ArrayDeque<>();
        for (String name : (path.substring(0, path.lastIndexOf('/') + 1) + portable).split("/")) {
            if (name.equals("..")) {
                if (names.isEmpty()) {
                    throw escapes(relative);
                }
                names.removeLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        return String.join("/", names);
    }

    @Override
    public final Optional<Document> sibling(String relative) {
        try {
            Optional<Document> found = findInAnyForm(resolve(relative));
            found.ifPresent(document -> ((ConfinedDocument) document).bytesRead = bytesRead);
            return found;
        } catch (IOException failure) {
            throw InputException.of("cannot read " + prefix + relative, failure);
        }
    }

    protected static InputException escapes(String relative) {
        return new InputException(Suggestions.quote(relative) + " leads outside the biome's folder");
    }
}
