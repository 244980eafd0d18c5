package org.biomeforge.samples.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Extent;
import org.biomeforge.input.Allowance;
import org.biomeforge.input.Colors;
import org.biomeforge.input.Text;
import org.biomeforge.input.UserFiles;
import org.biomeforge.json.Fields;

/** An LDtk project, of which each level is a sample. The values that its IntGrid layers put on a cell are one tile. */
final class LdtkSample {
    private static final int MOST_LEVELS = 1024;
    private static final int MOST_BYTES = 64 << 20;
    private static final int MOST_LAYERS = 16;

    /** One value of one layer. */
    private record GridValue(String layer, int number) {}

    private final Path file;
    private final Fields project;
    private final SampleTiles tiles;
    private final Map<GridValue, Fields> definitions = new HashMap<>();
    private final Set<String> leftOut = new TreeSet<>();
    private final Allowance cells = new Allowance("its levels have", Text.MOST_CELLS, "cells in all");
    private final Allowance bytes = new Allowance("its levels' files have", MOST_BYTES, "bytes");

    LdtkSample(Path file, Fields project, SampleTiles tiles) {
        this.file = file;
        this.project = project;
        this.tiles = tiles;
        for (Fields layer : project.object("defs").objects("layers")) {
            for (Fields value : layer.objects("intGridValues")) {
                definitions.put(new GridValue(layer.text("identifier", ""), value.whole("value", 0)), value);
            }
        }
    }

    List<Sample> read() {
        List<Fields> levels = new ArrayList<>(project.has("layerInstances") ? List.of(project) : List.of());
        levels.addAll(project.objects("levels"));
        project.objects("worlds").forEach(world -> levels.addAll(world.objects("levels")));
        new Allowance("it has", MOST_LEVELS, "levels").spend(levels.size());
        List<Sample> samples = new ArrayList<>();
        for (Fields level : levels) {
            List<Fields> layers = gridLayers(withLayers(level));
            if (!layers.isEmpty()) {
                samples.add(sampleOf(layers, level.text("__bgColor", "#40465b")));
            }
        }
        if (samples.isEmpty()) {
            throw new InputException("none of its levels has an IntGrid layer with anything on it;"
                    + " to learn from its tile layers, export it to Tiled in LDtk's project settings");
        }
        if (!leftOut.isEmpty()) {
            Warnings.about(
                    file, "only the values of IntGrid layers are learned, and not " + String.join(", ", leftOut));
        }
        return samples;
    }

    /** A project may keep each level in a file of its own. */
    private Fields withLayers(Fields level) {
        if (level.has("layerInstances") || !level.has("externalRelPath")) {
            return level;
        }
        String name = level.text("externalRelPath");
        Path own = UserFiles.beside(file, name).orElseThrow(() -> new InputException(UserFiles.missing(name)));
        byte[] content = UserFiles.read(own);
        bytes.spend(content.length);
        return Fields.parse(Text.decode(own.toString(), content));
    }

    /** From the top down, as LDtk lists them. Layers whose cells are of another size than the first's cannot be stacked on it. */
    private List<Fields> gridLayers(Fields level) {
        List<Fields> layers = new ArrayList<>();
        for (Fields layer : level.objects("layerInstances")) {
            String name = Suggestions.quote(layer.text("__identifier", ""));
            if (layer.wholes("intGridCsv").stream().anyMatch(value -> value != 0)) {
                if (layers.isEmpty() || extentOf(layer).equals(extentOf(layers.get(0)))) {
                    layers.add(layer);
                } else {
                    leftOut.add("the layer " + name + ", whose cells have another size");
                }
            }
            if (!layer.objects("gridTiles").isEmpty()
                    || !layer.objects("autoLayerTiles").isEmpty()) {
                leftOut.add("the art of " + name);
            }
            if (!layer.objects("entityInstances").isEmpty()) {
                leftOut.add("the entities of " + name);
            }
        }
        new Allowance("a level has", MOST_LAYERS, "IntGrid layers").spend(layers.size());
        return layers;
    }

    private static Extent extentOf(Fields layer) {
        Sample.checkSize(layer.whole("__cWid"), layer.whole("__cHei"), "cut out a typical part");
        return Extent.square(layer.whole("__cWid"), layer.whole("__cHei"));
    }

    private Sample sampleOf(List<Fields> layers, String background) {
        Extent extent = extentOf(layers.get(0));
        cells.spend(extent.size());
        List<List<GridValue>> stacks = new ArrayList<>();
        while (stacks.size() < extent.size()) {
            stacks.add(new ArrayList<>());
        }
        for (Fields layer : layers) {
            String name = layer.text("__identifier", "");
            List<Integer> values = layer.wholes("intGridCsv");
            if (values.size() != extent.size()) {
                throw new InputException("the layer " + Suggestions.quote(name) + " does not have the " + extent.size()
                        + " cells of its size");
            }
            for (int cell = 0; cell < values.size(); cell++) {
                if (values.get(cell) != 0) {
                    stacks.get(cell).add(new GridValue(name, values.get(cell)));
                }
            }
        }
        return new Sample(
                file,
                extent,
                stacks.stream()
                        .map(stack -> new TurnedTile(tileOf(stack, background)))
                        .toList());
    }

    private SampleTile tileOf(List<GridValue> stack, String background) {
        String wished =
                stack.isEmpty() ? "empty" : stack.stream().map(this::nameOf).collect(Collectors.joining("+"));
        return tiles.get(stack, wished, name -> {
            Look look = Look.plain(name, true).withGlyph(SampleTile.NO_GLYPH);
            Fields top = stack.isEmpty() ? null : definitions.get(stack.get(0));
            if (stack.isEmpty()) {
                look = look.withColor(Colors.parse(background));
            } else if (top != null && top.has("color")) {
                look = look.withColor(Colors.parse(top.text("color")));
            }
            return SampleTile.plain(name, look);
        });
    }

    private String nameOf(GridValue value) {
        Fields definition = definitions.get(value);
        String number = String.valueOf(value.number());
        return definition == null ? number : definition.text("identifier", number);
    }
}
