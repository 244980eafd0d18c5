package org.biomeforge.tiled.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.biomeforge.api.io.Output;

/** The Godot project that an export goes into, if any, and the paths by which a scene there names files. */
final class GodotProject {
    private final Optional<Path> folder;
    private final Optional<Path> root;

    GodotProject(Output output) {
        folder = output.folder().map(GodotProject::real);
        root = folder.flatMap(start -> Stream.iterate(start, Objects::nonNull, Path::getParent)
                .filter(above -> Files.isRegularFile(above.resolve("project.godot")))
                .findFirst());
    }

    /** The folder with project.godot. */
    Optional<Path> root() {
        return root;
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            return path.toAbsolutePath().normalize();
        }
    }

    /**
     * Whether Godot can load a file. Outside a project that is not known, and the user is taken to move both into one.
     *
     * @param link a path from the export's folder
     */
    boolean reaches(String link) {
        return root.isEmpty() || fileAt(link).startsWith(root.get());
    }

    /** In a project, the res:// path of a file that it reaches; elsewhere the link itself, which Godot takes too. */
    String pathOf(String link) {
        return root.map(top ->
                        "res://" + top.relativize(fileAt(link)).toString().replace(File.separatorChar, '/'))
                .orElse(link);
    }

    private Path fileAt(String link) {
        return folder.orElseThrow().resolve(link).normalize();
    }
}
