package org.biomeforge.png.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.scene.Pose;
import org.biomeforge.scene.shapes.Bodies;
import org.biomeforge.scene.shapes.Body;
import org.jspecify.annotations.Nullable;

/** Draws each piece of a map, and each pose of its prop, once. */
final class Sprites {
    /** The cache is emptied past this many samples, so that large cells do not exhaust memory. */
    private static final long MOST_CACHED_SAMPLES = 16 << 20;

    /** The same for the pixels of decoded images. */
    private static final long MOST_CACHED_PIXELS = 16 << 20;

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
    /** By the body, then by the pose's number. */
    private final Map<Body, Map<Long, Relief>> props = new IdentityHashMap<>();

    private final Map<Art, Bitmap> bitmaps = new HashMap<>();
    private long cachedSamples;
    private long cachedPixels;

    Sprites(TileMap map, int cellPixels) {
        this.map = map;
        bodies = new Bodies(map.topology());
        seed = Seeds.of(map.seed());
        // Equal looks become one object, which is then found at once for every cell.
        Map<Look, Look> distinct = new HashMap<>();
        looks = map.palette().stream()
                .map(piece -> distinct.computeIfAbsent(piece.lookOrPlain(), look -> look))
                .toArray(Look[]::new);
        grounds = new Relief[looks.length];
        relief = map.piecesInUse().stream()
                .map(Piece::lookOrPlain)
                .anyMatch(look -> !look.shapes().isEmpty() || !look.model().isEmpty());
        smoothing = relief && cellPixels <= MOST_SMOOTHED_CELL ? 2 : 1;
        samples = cellPixels * smoothing;
    }

    /** Samples along the side of a pixel. */
    int smoothing() {
        return smoothing;
    }

    /** Whether anything stands above the ground. */
    boolean hasRelief() {
        return relief;
    }

    /** Stamps the cell at x, y so that its corner is at the given sample. */
    void stamp(int x, int y, Relief canvas, int sampleX, int sampleY) {
        if (cachedSamples > MOST_CACHED_SAMPLES) {
            props.clear();
            Arrays.fill(grounds, null);
            cachedSamples = 0;
        }
        int index = map.paletteIndex(x, y);
        Piece piece = map.palette().get(index);
        Body body = bodies.of(looks[index]);
        Relief ground = grounds[index];
        if (ground == null) {
            ground = draw(body.fixed(), Pose.of(piece), piece, true);
            grounds[index] = ground;
        }
        canvas.stamp(ground, sampleX, sampleY);
        if (!body.prop().isEmpty()) {
            Pose pose = Pose.varied(piece, looks[index].vary(), seed, map.originX() + x, map.originY() + y);
            // Cells of one large tile share a body and a pose, but not a sprite.
            long key = piece.part().isWhole() ? number(pose) : -1 - index;
            Relief prop = props.computeIfAbsent(body, unseen -> new HashMap<>())
                    .computeIfAbsent(key, absent -> draw(body.prop(), pose, piece, false));
            canvas.stamp(prop, sampleX, sampleY);
        }
    }

    /** Differs between poses. As a key it is quicker than the record, whose equality is slow to link at start-up. */
    private static long number(Pose pose) {
        return (long) Float.floatToIntBits((float) pose.scale()) << 10
                | pose.orientation().rotation() << 1
                | (pose.orientation().mirrored() ? 1 : 0);
    }

    private Relief draw(List<Mesh> meshes, Pose pose, Piece piece, boolean withGround) {
        Rasterizer rasterizer = new Rasterizer(pose, piece.part(), samples, this::bitmap);
        Relief sprite = rasterizer.spriteFor(meshes, withGround);
        if (withGround) {
            Look look = piece.lookOrPlain();
            layGround(
                    look, look.isImageTurned() ? new Pose(Orientation.UPRIGHT, 1) : pose, piece.uprightPart(), sprite);
        }
        meshes.forEach(mesh -> rasterizer.draw(mesh, sprite));
        cachedSamples += sprite.colors.length;
        return sprite;
    }

    private void layGround(Look look, Pose pose, Part part, Relief sprite) {
        for (int row = 0; row < samples; row++) {
            int start = (row - sprite.top) * sprite.width - sprite.left;
            Arrays.fill(sprite.heights, start, start + samples, 0);
            Arrays.fill(sprite.colors, start, start + samples, look.color());
        }
        Bitmap image = look.image().map(this::bitmap).orElse(null);
        float middle = (samples - 1) / 2f;
        for (int row = 0; image != null && row < samples; row++) {
            for (int column = 0; column < samples; column++) {
                int x = Math.round(pose.east(column - middle, row - middle) + middle);
                int y = Math.round(pose.south(column - middle, row - middle) + middle);
                sprite.colors[(y - sprite.top) * sprite.width + x - sprite.left] = image.square(
                        part.column() * samples + column,
                        part.row() * samples + row,
                        part.columns() * samples,
                        part.rows() * samples,
                        look.color());
            }
        }
    }

    private Bitmap bitmap(Art art) {
        if (!bitmaps.containsKey(art)) {
            if (cachedPixels > MOST_CACHED_PIXELS) {
                bitmaps.clear();
                cachedPixels = 0;
            }
            cachedPixels += (long) art.width() * art.height();
        }
        return bitmaps.computeIfAbsent(art, Bitmap::new);
    }
}
