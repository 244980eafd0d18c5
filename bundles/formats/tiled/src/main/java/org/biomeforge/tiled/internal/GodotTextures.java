package org.biomeforge.tiled.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Output;
import org.biomeforge.input.FileType;
import org.biomeforge.tiledfile.TiledDocument;
import org.biomeforge.tiledfile.TiledElement;

/** The textures of a scene: the owner's own image files where Godot can use them, and else copies beside the scene. */
final class GodotTextures {
    private final TiledDocument document;
    private final GodotScene scene;
    private final Output output;
    private final GodotProject project;
    private final Map<List<String>, String> textures = new HashMap<>();

    GodotTextures(TiledDocument document, GodotScene scene, Output output) {
        this.document = document;
        this.scene = scene;
        this.output = output;
        project = new GodotProject(output);
    }

    /** Empty, with a warning, if the image is missing. */
    Optional<String> of(TiledElement image) throws IOException {
        String name = image.get("source");
        Optional<byte[]> bytes = document.bytesOf(image);
        if (bytes.isEmpty()) {
            output.warn("the image " + Suggestions.quote(name) + " is missing, so what it shows is left out");
            return Optional.empty();
        }
        List<String> key = List.of(name, image.get("trans"));
        if (!textures.containsKey(key)) {
            textures.put(key, link(image, bytes.get()));
        }
        return Optional.ofNullable(textures.get(key));
    }

    private String link(TiledElement image, byte[] bytes) throws IOException {
        String name = image.get("source");
        if (!image.get("trans").isBlank() || FileType.of(bytes) == FileType.GIF) {
            output.warn("Godot has no colour keys and reads no GIF, so the scene uses a PNG copy of " + name);
            return write(
                    textures.size() + "-" + name.replaceFirst("\\.[^.]*$", ".png"),
                    document.pictureOf(image).orElseThrow().toPng());
        }
        String link = document.linkTo(image, output);
        if (!project.reaches(link)) {
            output.warn(link + " is outside the Godot project, so the scene uses a copy of it");
            return write(name, bytes);
        }
        return scene.external("Texture2D", project.pathOf(link));
    }

    /** Puts a picture beside the scene. */
    String write(String ending, byte[] bytes) throws IOException {
        return scene.external("Texture2D", project.pathOf(output.companions().write(ending, bytes)));
    }
}
