package org.biomeforge.samples.internal;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Turn;
import org.biomeforge.input.Allowance;

/** A Tiled map as a sample. Where layers put several tiles on a cell, that stack is one tile. */
final class TiledSample {
    private static final int FLAGS = 0xF0000000;
    private static final int FLIPS_SHIFT = 29;
    private static final int MOST_PIXELS_A_SIDE = 512;
    private static final int MOST_TILESETS = 256;
    private static final int MOST_STACKED = 16;

    /** By the horizontal, vertical and diagonal flags, from the highest bit down. The diagonal flip is made first. */
    private static final List<Orientation> FLIPS = List.of(
            new Orientation(0, false),
            new Orientation(270, true),
            new Orientation(180, true),
            new Orientation(270, false),
            new Orientation(0, true),
            new Orientation(90, false),
            new Orientation(180, false),
            new Orientation(90, true));

    private final Path file;
    private final SampleTiles tiles;
    private final TiledFile map;
    private final NavigableMap<Integer, TiledTileset> tilesets = new TreeMap<>();

    TiledSample(Path file, byte[] bytes, SampleTiles tiles) {
        this.file = file;
        this.tiles = tiles;
        map = TiledFile.read(file, bytes);
        if (!map.get("orientation", "orthogonal").equals("orthogonal")) {
            throw new InputException("only orthogonal maps can be learned from, and this is "
                    + Suggestions.quote(map.get("orientation", "")));
        }
        new Allowance("it has", MOST_TILESETS, "tilesets")
                .spend(map.all("tileset").size());
        TiledFolder folder = new TiledFolder();
        map.all("tileset").stream()
                .map(entry -> new TiledTileset(entry, file, folder))
                .forEach(set -> tilesets.put(set.firstId, set));
    }

    Sample read() {
        List<TiledLayer> layers = TiledLayer.of(map);
        Area bounds = bounds(layers);
        Map<List<Integer>, Placement> known = new HashMap<>();
        List<Placement> cells = new ArrayList<>();
        stacks(layers, bounds).forEach(stack -> cells.add(known.computeIfAbsent(stack, this::cellOf)));
        return new Sample(file, Extent.square(bounds.width(), bounds.height()), cells);
    }

    /** The ids on each cell, from the bottom up. */
    private static List<List<Integer>> stacks(List<TiledLayer> layers, Area bounds) {
        List<List<Integer>> stacks = Stream.<List<Integer>>generate(ArrayList::new)
                .limit((long) bounds.width() * bounds.height())
                .toList();
        for (TiledLayer layer : layers) {
            for (int cell = 0; cell < layer.ids().length; cell++) {
                if ((layer.ids()[cell] & ~FLAGS) != 0) {
                    stacks.get((layer.y(cell) - bounds.north()) * bounds.width() + layer.x(cell) - bounds.west())
                            .add(layer.ids()[cell]);
                }
            }
        }
        return stacks;
    }

    /** An infinite map is saved in whole chunks, so it is cut down to what was drawn. */
    private Area bounds(List<TiledLayer> layers) {
        boolean infinite = Set.of("1", "true").contains(map.get("infinite", ""));
        IntSummaryStatistics xs = new IntSummaryStatistics();
        IntSummaryStatistics ys = new IntSummaryStatistics();
        for (TiledLayer layer : layers) {
            IntStream.range(0, layer.ids().length)
                    .filter(cell -> !infinite || (layer.ids()[cell] & ~FLAGS) != 0)
                    .forEach(cell -> {
                        xs.accept(layer.x(cell));
                        ys.accept(layer.y(cell));
                    });
        }
        if (xs.getCount() == 0) {
            throw new InputException("it has no visible layer of tiles");
        }
        Sample.checkSize(
                xs.getMax() - (long) xs.getMin() + 1, ys.getMax() - (long) ys.getMin() + 1, "cut out a typical part");
        return new Area(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
    }

    private Placement cellOf(List<Integer> stack) {
        new Allowance("a cell has", MOST_STACKED, "tiles on it").spend(stack.size());
        boolean alone = stack.size() == 1;
        List<Integer> drawn = alone ? List.of(stack.get(0) & ~FLAGS) : stack;
        List<String> key = drawn.stream()
                .map(id -> setOf(id).key(id & ~FLAGS) + "@" + (id >>> FLIPS_SHIFT))
                .toList();
        String wished = drawn.isEmpty()
                ? "empty"
                : drawn.stream().map(id -> setOf(id).name(id & ~FLAGS)).collect(Collectors.joining("+"));
        SampleTile tile = tiles.get(key, wished, name -> {
            boolean passable = drawn.stream()
                    .allMatch(id -> setOf(id).flag(id & ~FLAGS, "passable").orElse(true));
            boolean opaque = drawn.stream()
                    .anyMatch(
                            id -> setOf(id).flag(id & ~FLAGS, "opaque").orElse(Piece.isUsuallyOpaque(name, passable)));
            return new SampleTile(
                    name,
                    Look.plain(name, passable).withImage(paint(drawn).orElse(null), false),
                    passable,
                    opaque,
                    false,
                    Part.WHOLE,
                    !drawn.isEmpty());
        });
        return new Placement(tile, alone ? Turn.of(FLIPS.get(stack.get(0) >>> FLIPS_SHIFT)) : Turn.NONE);
    }

    private TiledTileset setOf(int id) {
        return Optional.ofNullable(tilesets.floorEntry(id & ~FLAGS))
                .orElseThrow(() -> new InputException("tile " + (id & ~FLAGS) + " is in none of its tilesets"))
                .getValue();
    }

    private Optional<Art> paint(List<Integer> stack) {
        if (stack.stream().allMatch(id -> setOf(id).image(id & ~FLAGS).isEmpty())) {
            return Optional.empty();
        }
        int side = Math.max(1, Math.min(MOST_PIXELS_A_SIDE, map.whole("tilewidth", 16)));
        BufferedImage canvas = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);

        for (int id : stack) {
            Optional<BufferedImage> image = setOf(id).image(id & ~FLAGS);
            Orientation flip = FLIPS.get(id >>> FLIPS_SHIFT);
            Graphics2D pen = canvas.createGraphics();
            pen.translate(side / 2.0, side / 2.0);
            pen.transform(AffineTransform.getQuadrantRotateInstance(flip.rotation() / 90));
            pen.scale(flip.mirrored() ? -1 : 1, 1);
            pen.translate(-side / 2.0, -side / 2.0);
            image.ifPresent(found -> pen.drawImage(found, 0, 0, side, side, null));
            pen.dispose();
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(canvas, "png", out);
        } catch (IOException failure) {
            throw InputException.of("cannot make a tile's image", failure);
        }
        return Optional.of(Art.image("tile.png", png.toByteArray()));
    }
}
