package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.yaml.Value;

/** The images and models of one biome, each read once however many tiles use it. */
final class ArtShelf {
    private static final int MOST_TRIANGLES = 1_000_000;
    private static final double LARGEST_USUAL_MODEL = 5;

    private final Catalog catalog;
    private final Map<String, Art> images = new HashMap<>();
    private final Map<List<Object>, List<Mesh>> models = new HashMap<>();
    private long triangles;

    ArtShelf(Catalog catalog) {
        this.catalog = catalog;
    }

    Art image(Value name) {
        Document file = name.file();
        return images.computeIfAbsent(file.name(), unseen -> Art.image(name.text(), file.bytes()));
    }

    List<Mesh> model(Value name, double scale, double turn, Vec3 at) {
        Document file = name.file();
        return models.computeIfAbsent(List.of(file.name(), scale, turn, at), unseen -> {
            List<Mesh> meshes = new ArrayList<>();
            read(name, file).forEach(mesh -> meshes.add(mesh.placed(scale, turn, at)));
            if (meshes.stream().anyMatch(ArtShelf::isHuge)) {
                name.warn("this model is many cells wide; a unit is one cell, so give it {file: ..., scale: ...}");
            }
            return meshes;
        });
    }

    private List<Mesh> read(Value name, Document file) {
        if (triangles > MOST_TRIANGLES) {
            throw new InputException("the biome's models have more than the limit of 1,000,000 triangles");
        }
        String id = catalog.idForFile(Kind.MODEL_READER, name.text());
        try {
            List<Mesh> meshes =
                    PluginException.guard(Kind.MODEL_READER.describe(id), () -> catalog.get(Kind.MODEL_READER, id)
                            .read(file));
            triangles += meshes.stream().mapToInt(Mesh::triangles).sum();
            return meshes;
        } catch (InputException bad) {
            throw name.wrong("the model " + Suggestions.quote(name.text()) + " cannot be used: " + bad.getMessage());
        }
    }

    private static boolean isHuge(Mesh mesh) {
        return IntStream.range(0, mesh.triangles() * 3)
                .anyMatch(vertex -> Math.max(Math.abs(mesh.get(vertex, 0)), Math.abs(mesh.get(vertex, 2)))
                        > LARGEST_USUAL_MODEL / 2);
    }
}
