package org.biomeforge.importer.models;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.io.ModelReader;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.importer.ArtFiles;
import org.biomeforge.input.Allowance;
import org.biomeforge.input.UserFiles;

/** Reads a kit's models, and keeps every file that they need, to be copied into the biome. */
final class KitFiles {
    private static final int MOST_MODELS = 1024;
    private static final int MOST_TRIANGLES = 1_000_000;
    private static final int MOST_BYTES = 256 << 20;

    private final Catalog catalog;
    private final List<KitModel> models = new ArrayList<>();
    private final Map<Path, byte[]> contents = new LinkedHashMap<>();
    private final Allowance triangles = new Allowance("the kit has", MOST_TRIANGLES, "triangles");
    private final Allowance bytes = new Allowance("the kit has", MOST_BYTES, "bytes");
    private final Map<KitModel, Set<Path>> needs = new IdentityHashMap<>();
    private final List<String> failures = new ArrayList<>();

    /** Textures often lie beside the models' folder. Nothing beyond that is read, as a kit is a stranger's. */
    private final Path reach;

    /** @throws InputException if the kit is past a limit, or none of its models can be read */
    KitFiles(Catalog catalog, List<Path> files) {
        this.catalog = catalog;
        new Allowance("the kit has", MOST_MODELS, "models").spend(files.size());
        List<Path> absolute =
                files.stream().map(file -> file.toAbsolutePath().normalize()).toList();
        Path folder = commonFolder(absolute);
        reach = Objects.requireNonNullElse(folder.getParent(), folder);
        absolute.forEach(this::add);
        if (models.isEmpty()) {
            throw new InputException(failures.get(0));
        }
    }

    List<KitModel> models() {
        return models;
    }

    /** A sentence for each model that could not be read. */
    List<String> failures() {
        return failures;
    }

    /** Adds the models' files to a biome's, laid out as in the kit, and returns the path of each that was added. */
    Map<Path, String> copy(List<KitModel> used, Map<String, byte[]> into) {
        Set<Path> files = new TreeSet<>();
        used.forEach(model -> files.addAll(needs.getOrDefault(model, Set.of())));
        Path folder = commonFolder(List.copyOf(contents.keySet()));
        Map<Path, String> paths = new HashMap<>();
        for (Path file : files) {
            String path = "models/" + folder.relativize(file).toString().replace('\\', '/');
            paths.put(file, path);
            into.put(path, contents.get(file));
        }
        return paths;
    }

    private void add(Path file) {
        Map<Path, byte[]> read = new LinkedHashMap<>();
        KitModel model;
        try {
            String id = catalog.idForFile(Kind.MODEL_READER, file.toString());
            ModelReader reader = catalog.get(Kind.MODEL_READER, id);
            List<Mesh> meshes =
                    PluginException.guard(Kind.MODEL_READER.describe(id), () -> reader.read(new KitFile(file, read)));
            model = new KitModel(ArtFiles.stemOf(file), file, meshes, Outline.of(meshes));
        } catch (InputException unusable) {
            failures.add("the model " + ArtFiles.nameOf(file) + " cannot be used: " + unusable.getMessage());
            return;
        }
        if (models.stream().noneMatch(model::isCopyOf)) {
            triangles.spend(model.triangles());
            read.forEach((path, content) -> bytes.spend(contents.put(path, content) == null ? content.length : 0));
            needs.put(model, Set.copyOf(read.keySet()));
            models.add(model);
        }
    }

    private static Path commonFolder(List<Path> files) {
        Path folder = files.get(0).resolveSibling("");
        for (Path file : files) {
            while (!file.startsWith(folder)) {
                folder = folder.getParent();
                if (folder == null) {
                    throw new InputException("the models of one kit must be on one drive");
                }
            }
        }
        return folder;
    }

    /** A file that notes its content when it is read. */
    private final class KitFile implements Document {
        private final Path file;
        private final Map<Path, byte[]> read;

        KitFile(Path file, Map<Path, byte[]> read) {
            this.file = file;
            this.read = read;
        }

        @Override
        public String name() {
            return file.toString();
        }

        @Override
        public byte[] bytes() {
            byte[] content = read.computeIfAbsent(file, UserFiles::read);
            long total = read.values().stream().mapToLong(each -> each.length).sum();
            new Allowance("its files have", MOST_BYTES, "bytes").spend(total);
            return content.clone();
        }

        @Override
        public Optional<Document> sibling(String path) {
            return UserFiles.beside(file, path).map(found -> new KitFile(withinReach(found, path), read));
        }

        private Path withinReach(Path found, String path) {
            try {
                if (!found.toRealPath().startsWith(reach.toRealPath())) {
                    throw new InputException("it refers to " + Suggestions.quote(path) + ", outside the kit's folder");
                }
                return found.normalize();
            } catch (IOException failure) {
                throw InputException.of("cannot read " + found, failure);
            }
        }
    }
}
