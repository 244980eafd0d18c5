package org.biomeforge.android.work;

import java.util.Optional;
import java.util.OptionalInt;
import org.biomeforge.android.draw.DecodedImage;
import org.biomeforge.android.draw.RenderModel;
import org.biomeforge.android.space.CellPicker;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.scene.Scene;

/**
 * A map, ready to be drawn and tapped.
 *
 * @param map with all of its levels; in the players' view, a copy with no secrets
 * @param number stays the same through edits, and changes when another map takes this one's place
 * @param topLevel the highest level that is not cut away
 */
public record DisplayedMap(
        TileMap map,
        int number,
        boolean forPlayers,
        int topLevel,
        boolean roofsLifted,
        Supplies supplies,
        RenderModel model,
        CellPicker picker) {
    /** A larger map would be more than a phone has memory for, and its cells too small to see. */
    private static final int MOST_CELLS = 256 * 256;

    /**
     * How a map is looked at.
     *
     * @param topLevel empty for all levels
     */
    record Options(boolean forPlayers, OptionalInt topLevel, boolean roofsLifted) {
        static Options whole(boolean forPlayers) {
            return new Options(forPlayers, OptionalInt.empty(), false);
        }
    }

    /** @param previous the model that is shown now, of which only what has changed is built again */
    static DisplayedMap of(
            TileMap map,
            int number,
            Options options,
            Supplies supplies,
            DecodedImage.Decoder images,
            Optional<RenderModel> previous) {
        checkSize(map.extent());
        int highest = map.extent().levels() - 1;
        int topLevel = Math.max(0, Math.min(highest, options.topLevel().orElse(highest)));
        TileMap visible = topLevel < highest ? map.cutAbove(topLevel) : map;
        Scene scene = Scene.of(options.roofsLifted() ? visible.withoutRoofs() : visible);
        return new DisplayedMap(
                map,
                number,
                options.forPlayers(),
                topLevel,
                options.roofsLifted(),
                supplies,
                new RenderModel(visible, map.extent(), scene, images, previous.orElse(null)),
                new CellPicker(visible, scene));
    }

    /** @throws InputException if a map of that size is more than the app shows */
    static void checkSize(Extent extent) {
        if (extent.size() > MOST_CELLS) {
            throw new InputException("the map is " + Captions.ofSize(extent)
                    + ", and the app shows at most 65,536 cells, such as 256 × 256 or 64 × 64 × 16");
        }
    }

    Options options() {
        return new Options(forPlayers, OptionalInt.of(topLevel), roofsLifted);
    }

    /** The cells that are not cut away. */
    public Extent visibleExtent() {
        return new Extent(map.topology(), map.width(), map.height(), topLevel + 1);
    }

    /** What to call its file. */
    public String fileName() {
        return LocalFiles.safeName(map.biome() + "-" + (forPlayers ? "players" : map.seed())) + ".json";
    }
}
