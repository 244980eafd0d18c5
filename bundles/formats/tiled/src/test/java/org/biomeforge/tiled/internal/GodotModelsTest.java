package org.biomeforge.tiled.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Model;
import org.biomeforge.api.look.ModelChoice;
import org.biomeforge.api.look.ModelTransform;
import org.biomeforge.api.look.PlacedModel;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GodotModelsTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path project;

    private void put(String path, String content) throws IOException {
        Files.createDirectories(project.resolve(path).getParent());
        Files.writeString(project.resolve(path), content);
    }

    /** The scene of one cell whose model is kit/wall.glb, with the content "mine". */
    private String scene() throws IOException {
        put("project.godot", "");
        Mesh triangle = new Mesh(new float[3 * Mesh.STRIDE], null);
        Model model =
                new Model("kit/wall.glb", Model.checksumOf("mine".getBytes(StandardCharsets.UTF_8)), List.of(triangle));
        Look look = Look.plain("wall", true)
                .withGround(false)
                .withModels(List.of(ModelChoice.always(PlacedModel.of(model, ModelTransform.NONE, false))));
        Piece piece = new Piece("wall", Orientation.UPRIGHT, true, false, Optional.of(look));
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        Output output = Output.to(text)
                .withFolder(project)
                .withWarningsTo(warnings::add)
                .withCompanions((ending, bytes) -> "m." + ending);
        new TscnRenderer()
                .render(TileMap.builder(1, 1, List.of(piece), new int[1]).build(), output);
        return text.toString(StandardCharsets.UTF_8);
    }

    @Test
    void theFileWithTheSameContentIsInstancedWhereverItIs() throws IOException {
        put("another/kit/wall.glb", "theirs");
        put(".hidden/wall.glb", "mine");
        put("my art/wall.glb", "mine");
        assertThat(scene()).contains("path=\"res://my art/wall.glb\"").doesNotContain("meshes.glb");
        assertThat(warnings).isEmpty();
    }

    @Test
    void anEditedFileIsKnownByItsPath() throws IOException {
        put("art/kit/wall.glb", "edited");
        assertThat(scene()).contains("path=\"res://art/kit/wall.glb\"");
        assertThat(warnings).singleElement().asString().contains("differs");
    }

    @Test
    void aNamesakeFromAnotherKitIsNotTakenForIt() throws IOException {
        put("castle/wall.glb", "theirs");
        assertThat(scene()).contains("path=\"res://m.meshes.glb\"").doesNotContain("castle");
        assertThat(warnings).singleElement().asString().contains("copies of 'kit/wall.glb'");
    }
}
