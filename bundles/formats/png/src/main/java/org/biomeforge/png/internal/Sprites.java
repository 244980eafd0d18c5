package org.biomeforge.png.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.PlacedModel;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.ModelPicker;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.scene.shapes.Bodies;
import org.biomeforge.scene.shapes.Body;
import org.biomeforge.scene.shapes.Placement;
import org.jspecify.annotations.Nullable;

/** Draws each piece of a map, and each placement of its prop, once. */
final class Sprites {
    /** The cache is emptied past this many samples, so that large cells do not exhaust memory. */
    private static final long MOST_CACHED_SAMPLES = 16 << 20;

    /** Raises each level a little more than one cell, so that a floor covers the top of the block below it. */
    private static final float LEVEL_HEIGHT = 1.003f;

    /** Above this many pixels, a cell's edges are fine enough without smoothing. */
    private static final int MOST_SMOOTHED_CELL = 128;

    private final TileMap map;
    private final long seed;
    private final boolean relief;
    private final int smoothing;
    private final int samples;
    private final Look[] looks;
    private final Bodies bodies;
    private final @Nullable Relief[] grounds;
    /** By the meshes of a prop or a model, then by the placement's number. */
    private final Map<List<Mesh>, Map<Long, Relief>> props = new IdentityHashMap<>();

    /** For the looks that have ground, each model's meshes as they lie on it. */
    private final Map<PlacedModel, List<Mesh>> lifted = new IdentityHashMap<>();

    private final ModelPicker picker;
    private final BitmapCache bitmaps = new BitmapCache();
    private final GroundPainter groundPainter;
    private long cachedSamples;

    Sprites(TileMap map, int cellPixels) {
        this.map = map;
        bodies = new Bodies(map.topology());
        seed = map.lookSeed();
        picker = new ModelPicker(map);
        // Equal looks become one object, which is then found at once for every cell.
        Map<Look, Look> distinct = new HashMap<>();
        looks = map.palette().stream()
                .map(piece -> distinct.computeIfAbsent(piece.lookOrPlain(), look -> look))
                .toArray(Look[]::new);
        grounds = new Relief[looks.length];
        relief = map.topology().hasLevels()
                || map.piecesInUse().stream()
                        .map(Piece::lookOrPlain)
                        .anyMatch(look ->
                                !look.shapes().isEmpty() || !look.model().isEmpty());
        smoothing = relief && cellPixels <= MOST_SMOOTHED_CELL ? 2 : 1;
        samples = cellPixels * smoothing;
        groundPainter = new GroundPainter(map.topology(), samples);
    }

    /** Samples along the side of a pixel. */
    int smoothing() {
        return smoothing;
    }

    /** Whether anything stands above the ground. */
    boolean hasRelief() {
        return relief;
    }

    /** Stamps the cells at x, y, from the highest down to one that hides the rest, with their corner at a sample. */
    void stamp(int x, int y, Relief canvas, int sampleX, int sampleY) {
        if (cachedSamples > MOST_CACHED_SAMPLES) {
            props.clear();
            Arrays.fill(grounds, null);
            cachedSamples = 0;
        }
        for (int z = map.extent().levels() - 1; z >= 0; z--) {
            int cell = map.extent().number(x, y, z);
            int index = map.paletteIndex(cell);
            Piece piece = map.palette().get(index);
            float lift = (z - piece.part().level()) * LEVEL_HEIGHT;
            Body body = bodies.of(looks[index]);
            canvas.stamp(ground(index, body), sampleX, sampleY, lift);
            if (!body.prop().isEmpty()) {
                canvas.stamp(prop(index, body.prop(), varied(index, x, y, z)), sampleX, sampleY, lift);
            }
            for (PlacedModel model : looks[index].models().isEmpty() ? List.<PlacedModel>of() : picker.models(cell)) {
                Placement placement = model.fixed() ? Placement.of(piece) : varied(index, x, y, z);
                canvas.stamp(prop(index, meshesOf(model, looks[index]), placement), sampleX, sampleY, lift);
            }
            if (looks[index].hasGround()) {
                return;
            }
        }
    }

    private Relief ground(int index, Body body) {
        Relief ground = grounds[index];
        if (ground == null) {
            Piece piece = map.palette().get(index);
            ground = draw(body.fixed(), Placement.of(piece), piece, looks[index].hasGround());
            grounds[index] = ground;
        }
        return ground;
    }

    private Placement varied(int index, int x, int y, int z) {
        Cell inWorld = new Cell(map.originX() + x, map.originY() + y, z);
        return Placement.varied(map.palette().get(index), looks[index].vary(), map.topology(), seed, inWorld);
    }

    private List<Mesh> meshesOf(PlacedModel model, Look look) {
        if (!look.hasGround()) {
            return model.meshes();
        }
        return lifted.computeIfAbsent(model, unseen -> Body.moved(model.meshes(), Body.modelLift(look)));
    }

    private Relief prop(int index, List<Mesh> meshes, Placement placement) {
        Piece piece = map.palette().get(index);
        // Cells of one large tile share a body and a placement, but not a sprite.
        long key = piece.part().isWhole() ? number(placement) : -1 - index;
        return props.computeIfAbsent(meshes, unseen -> new HashMap<>())
                .computeIfAbsent(key, absent -> draw(meshes, placement, piece, false));
    }

    /** Differs between placements. As a key it is quicker than the record, whose equality is slow to link at start-up. */
    private static long number(Placement placement) {
        return (long) Float.floatToIntBits((float) placement.scale()) << 10
                | placement.degrees() << 1
                | (placement.mirrored() ? 1 : 0);
    }

    private Relief draw(List<Mesh> meshes, Placement placement, Piece piece, boolean withGround) {
        Rasterizer rasterizer = new Rasterizer(placement, piece, map.topology(), samples, bitmaps);
        Relief sprite = rasterizer.spriteFor(meshes, withGround ? groundPainter.margin() : -1);
        if (withGround) {
            groundPainter.paint(
                    piece, piece.lookOrPlain().image().map(bitmaps::get).orElse(null), sprite);
        }
        meshes.forEach(mesh -> rasterizer.draw(mesh, sprite));
        cachedSamples += sprite.colors.length;
        return sprite;
    }
}
