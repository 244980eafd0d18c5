package org.biomeforge.android.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.biomeforge.android.space.Cell;
import org.biomeforge.api.Engine;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Edited;
import org.biomeforge.edit.Editor;
import org.biomeforge.edit.Reach;

/** Puts maps, cells and edits into words. */
public final class Captions {

    private Captions() {}

    /** What is on a cell. Given the players' copy of a map, it can tell no secret. */
    public static String of(TileMap map, Cell cell) {
        Piece piece = map.at(cell.x(), cell.y());
        if (piece.isBlank()) {
            return cell.area() + " is beyond the map's outline.";
        }
        boolean fogged = map.story().fog().contains(cell.y() * map.width() + cell.x());
        String ground = sentence(piece.tile().replaceAll("[-_]", " ") + " at " + cell.area()
                + (piece.passable() ? ", passable" : ", impassable") + (fogged ? ", under fog" : ""));
        return ground + objectAt(map, cell).map(object -> " " + of(object)).orElse("");
    }

    private static String of(MapObject object) {
        return sentence((object.isHidden() ? "hidden " : "")
                + (object.isLocked() ? "locked " : "")
                + object.kind()
                + (object.label().isEmpty() ? "" : " “" + object.label() + "”")
                + (object.note().isEmpty() ? "" : ": " + object.note()));
    }

    static Optional<MapObject> objectAt(TileMap map, Cell cell) {
        return map.story().objects().stream()
                .filter(object -> object.x() == cell.x() && object.y() == cell.y())
                .findFirst();
    }

    /** What an edit did, and what that means for the way through the map. */
    static String of(Edited edited, List<String> warnings, Engine engine) {
        List<String> notes = new ArrayList<>(edited.notes());
        warnings.forEach(warning -> notes.add(sentence(warning)));
        notes.addAll(reach(edited.map(), engine));
        return String.join(" ", notes);
    }

    /** What a generator has put on a new map, and whether it can be played. */
    static String ofNew(TileMap map, Engine engine) {
        List<String> notes = new ArrayList<>(reach(map, engine));
        if (!map.story().objects().isEmpty()) {
            notes.add(0, "This map has " + count(map, MapObject.MONSTER) + " and " + count(map, MapObject.TRAP) + ".");
        }
        return String.join(" ", notes);
    }

    private static String count(TileMap map, String kind) {
        long count = map.story().objects().stream()
                .filter(object -> object.kind().equals(kind))
                .count();
        return count + " " + kind + (count == 1 ? "" : "s");
    }

    private static List<String> reach(TileMap map, Engine engine) {
        Optional<Biome> biome = Editor.installedBiome(map, engine);
        return Reach.applies(map, biome) ? Reach.report(map, biome, engine) : List.of();
    }

    /** The engine words its own refusals. Anything else is a fault, and is named as one. */
    static String of(Throwable failure) {
        if (failure instanceof InputException
                || failure instanceof NoMapException
                || failure instanceof PluginException) {
            return String.valueOf(failure.getMessage());
        }
        return failure instanceof OutOfMemoryError
                ? "there is not enough memory for that"
                : "something went wrong: " + failure;
    }

    /** With a capital and a full stop, which the engine's messages lack. */
    public static String sentence(String text) {
        // A file's name keeps its case.
        return (text.matches("(?s)\\p{L}+([ ,].*)?") ? capitalized(text) : text)
                + (text.isEmpty() || text.matches("(?s).*[.?!]") ? "" : ".");
    }

    public static String capitalized(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
