package org.biomeforge.tiled.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.look.Model;
import org.biomeforge.scene.SceneGraph;

/** Finds a level's model files in the Godot project that it goes into, wherever the user has put them. */
final class GodotModels {
    private static final int MOST_ENTRIES = 200_000;
    private static final int MOST_DEPTH = 32;
    private static final long MOST_FILE_BYTES = 32 << 20;

    private final Map<Model, String> paths = new HashMap<>();

    /** The project's files that have the name of a model. */
    private final Map<String, List<Path>> byName = new HashMap<>();

    GodotModels(GodotProject project, Output output, List<SceneGraph.Node> nodes) throws IOException {
        Set<Model> models = new LinkedHashSet<>();
        nodes.forEach(node -> node.geometry().source().ifPresent(models::add));
        models.forEach(model -> byName.put(nameOf(model), new ArrayList<>()));
        Optional<Path> root = project.root();
        if (root.isPresent() && !models.isEmpty()) {
            search(root.get());
        }
        List<String> missing = new ArrayList<>();
        for (Model model : models) {
            Optional<Path> found = find(model, output);
            if (found.isPresent()) {
                paths.put(model, "res://" + slashed(root.orElseThrow().relativize(found.get())));
            } else {
                missing.add(model.file());
            }
        }
        if (!missing.isEmpty()) {
            String what = Suggestions.quote(missing.get(0))
                    + (missing.size() == 1 ? "" : " and " + (missing.size() - 1) + " more");
            output.warn("the scene has copies of " + what + "; to instance your own files, "
                    + (root.isPresent()
                            ? "put them anywhere in the Godot project"
                            : "write it into a Godot project that holds them"));
        }
    }

    /** Empty if the project does not have it. */
    Optional<String> pathOf(Model model) {
        return Optional.ofNullable(paths.get(model));
    }

    private static String nameOf(Model model) {
        return model.file().substring(model.file().lastIndexOf('/') + 1);
    }

    private static String slashed(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }

    /** Godot itself skips hidden folders, and those with a .gdignore file. */
    private void search(Path root) throws IOException {
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), MOST_DEPTH, new SimpleFileVisitor<>() {
            private int entries;

            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                boolean ignored = !folder.equals(root)
                        && (String.valueOf(folder.getFileName()).startsWith(".")
                                || Files.exists(folder.resolve(".gdignore")));
                return ignored ? FileVisitResult.SKIP_SUBTREE : next();
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                List<Path> namesakes = byName.get(String.valueOf(file.getFileName()));
                if (namesakes != null && attributes.isRegularFile() && attributes.size() <= MOST_FILE_BYTES) {
                    namesakes.add(file);
                }
                return next();
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                return next();
            }

            private FileVisitResult next() {
                return ++entries < MOST_ENTRIES ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
            }
        });
    }

    /** One with the same content, or else the only one at the same path, which the user has edited since. */
    private Optional<Path> find(Model model, Output output) throws IOException {
        List<Path> namesakes = byName.getOrDefault(nameOf(model), new ArrayList<>());
        namesakes.sort(
                Comparator.comparing((Path file) -> !isAtPath(file, model)).thenComparing(Path::toString));
        for (Path file : namesakes) {
            if (Files.isReadable(file)
                    && Model.checksumOf(Files.readAllBytes(file)).equals(model.checksum())) {
                return Optional.of(file);
            }
        }
        if (namesakes.stream().filter(file -> isAtPath(file, model)).count() != 1) {
            return Optional.empty();
        }
        output.warn("the project's " + Suggestions.quote(model.file())
                + " differs from the model that the map was made with, and its collision is that of the map's");
        return Optional.of(namesakes.get(0));
    }

    private static boolean isAtPath(Path file, Model model) {
        return slashed(file).endsWith("/" + model.file());
    }
}
