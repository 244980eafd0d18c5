package org.biomeforge.android.work;

import org.biomeforge.android.draw.Model;
import org.biomeforge.android.draw.Pixels;
import org.biomeforge.android.space.Picker;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.scene.Scene;

/**
 * A map, ready to be drawn and tapped.
 *
 * @param map what is on the screen: in the players' view, a copy with no secrets
 * @param number stays the same through edits, and changes when another map takes this one's place
 */
public record Shown(TileMap map, int number, boolean forPlayers, Model model, Picker picker) {
    /** Each cell is a hundred triangles or more, so a larger map would be more than a phone can draw. */
    static final int MOST_CELLS = 256 * 256;

    static Shown of(TileMap whole, int number, boolean forPlayers, Pixels.Decoder images) {
        if (whole.width() * whole.height() > MOST_CELLS) {
            throw new InputException("the map is " + whole.width() + "×" + whole.height()
                    + ", and the app shows at most 65,536 cells, such as 256×256");
        }
        // The seed stands each prop as the game master sees it. It is neither shown nor saved in the players' view.
        TileMap map =
                forPlayers ? whole.forPlayers().toBuilder().seed(whole.seed()).build() : whole;
        Scene scene = Scene.of(map);
        return new Shown(map, number, forPlayers, new Model(map, scene, images), new Picker(map, scene));
    }

    /** What to call its file. */
    public String fileName() {
        return Disk.fileName(map.biome() + "-" + (forPlayers ? "players" : map.seed()) + ".json");
    }
}
