package org.biomeforge.wfc.internal.engine;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Origin;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.io.FileFormat;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.shared.ZipFolder;

/** Finds the file that defines a biome or a trained policy. */
public final class DataFiles {
    /** A file, and what followed {@code #} in its path. */
    record Located(Document document, Optional<String> part) {}

    public static final String BIOME = "biome";
    public static final String POLICY = "policy";

    private DataFiles() {}

    /** The YAML file of that stem beside another document, under either ending. */
    public static Optional<Document> beside(Document any, String stem) {
        return Stream.of(stem + ".yaml", stem + ".yml")
                .map(any::sibling)
                .filter(Optional::isPresent)
                .map(Optional::get)
                .findFirst();
    }

    /**
     * The ids of the readers to try on a file: the one for its ending, or else all that are built in, since those know
     * their files by content and refuse the rest as what they are.
     */
    static <T extends FileFormat> List<String> readersFor(Kind<T> kind, Document file, Catalog catalog) {
        try {
            return List.of(catalog.idForFile(kind, file.name()));
        } catch (InputException unknownEnding) {
            List<String> builtIn = catalog.entries().stream()
                    .filter(entry ->
                            entry.kind() == kind && entry.origin().source().equals(Origin.BUILT_IN))
                    .map(Catalog.Entry::id)
                    .distinct()
                    .collect(Collectors.toList());
            if (builtIn.isEmpty()) {
                throw unknownEnding;
            }
            return builtIn;
        }
    }

    /** Reads a map or a policy with the first of {@link #readersFor} that takes it. */
    static <T extends FileFormat, R> R read(Kind<T> kind, Document file, Catalog catalog, Function<T, R> reading) {
        List<InputException> refusals = new ArrayList<>();
        for (String id : readersFor(kind, file, catalog)) {
            try {
                return PluginException.guard(kind.describe(id), () -> reading.apply(catalog.get(kind, id)));
            } catch (InputException refusal) {
                refusals.add(refusal);
            }
        }
        throw refusals.get(0);
    }

    static Policy readPolicy(Document file, Catalog catalog) {
        return read(Kind.POLICY_READER, file, catalog, reader -> reader.read(file));
    }

    /** Empty if no such file or folder exists. */
    static Optional<Located> locate(String reference) {
        int hash = reference.lastIndexOf('#');
        if (exists(reference)) {
            return Optional.of(new Located(open(Paths.get(reference), BIOME), Optional.empty()));
        }
        if (hash > 0 && exists(reference.substring(0, hash))) {
            Document document = open(Paths.get(reference.substring(0, hash)), BIOME);
            return Optional.of(new Located(document, Optional.of(reference.substring(hash + 1))));
        }
        return Optional.empty();
    }

    private static boolean exists(String path) {
        return !path.isEmpty() && new File(path).exists();
    }

    /** A file itself, or the YAML file of that stem in a folder, a jar or a zip. */
    static Document open(Path path, String stem) {
        String name = stem + ".yaml";
        Document inside;
        if (Files.isDirectory(path)) {
            inside = FileDocument.ofBiome(path.resolve(name));
        } else if (ZipFolder.isZip(path)
                || path.toString().toLowerCase(Locale.ROOT).endsWith(".jar")) {
            ZipFolder zip = folderInZip(path, stem);
            inside = new ZipDocument(zip, zip.toString(), name);
        } else {
            return FileDocument.ofBiome(path);
        }
        return mainFile(inside, path, stem);
    }

    /** The YAML file of that stem in a plugin, named in messages as the framework names it. */
    static Document openPlugin(Path plugin, String stem) {
        String prefix = plugin.getFileName() + "/";
        Document inside = Files.isDirectory(plugin)
                ? FileDocument.inFolder(plugin, prefix, stem + ".yaml")
                : new ZipDocument(folderInZip(plugin, stem), prefix, stem + ".yaml");
        return mainFile(inside, plugin, stem);
    }

    private static ZipFolder folderInZip(Path path, String stem) {
        ZipFolder zip = ZipFolder.open(path);
        return zip.folderHolding(Set.of(stem + ".yaml", stem + ".yml")).orElse(zip);
    }

    private static Document mainFile(Document inside, Path path, String stem) {
        String name = stem + ".yaml";
        return beside(inside, stem)
                .orElseThrow(() -> new InputException(path + " holds no " + name
                        + inside.nearestSibling(name)
                                .map(near -> "; if " + Suggestions.quote(near) + " is meant, rename it")
                                .orElse("")));
    }
}
