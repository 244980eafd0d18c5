package org.biomeforge.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.biomeforge.api.Ids;
import org.biomeforge.api.map.MapObject;

/** Hands out ids that no other figure of a map has, and to heroes colours too. It is for one edit. */
final class FigureIds {
    /** Far apart in hue or in lightness, and from the monsters' green and the violet of what is hidden. */
    private static final List<Integer> HERO_COLORS =
            List.of(0x2F6FDB, 0xE8590C, 0x0FA3A3, 0xE0B20F, 0xE0559C, 0x30343F, 0x8FC7F2, 0x8A5A2B);

    /** In code points. It leaves room for a number. */
    private static final int LONGEST_STEM = 24;

    /** Commands read "all" as the whole map. */
    private final Set<String> taken = new HashSet<>(Set.of("all"));

    private final Set<Integer> colors = new HashSet<>();

    FigureIds(List<MapObject> objects) {
        for (MapObject object : objects) {
            taken.add(object.id());
            if (object.isHero() && !object.isHidden()) {
                object.figure().color().ifPresent(colors::add);
            }
        }
    }

    /** The object with an id, if it is a figure, and with a colour if it is a hero. */
    MapObject identified(MapObject object) {
        MapObject named = object.isFigure() && object.id().isEmpty() ? withNewId(object) : object;
        boolean needsColor = named.isHero() && !named.figure().color().isPresent();
        return needsColor ? named.withFigure(named.figure().withColor(freeColor())) : named;
    }

    /** A hero's comes from its name, so that commands are easy to write. */
    MapObject withNewId(MapObject object) {
        String name = object.kind().equals(MapObject.HERO) ? object.label() : "";
        return object.withFigure(object.figure().withId(freeId(Ids.from(name, Ids.from(object.kind(), "figure")))));
    }

    private String freeId(String wanted) {
        int[] letters = wanted.codePoints().limit(LONGEST_STEM).toArray();
        String stem = new String(letters, 0, letters.length);
        String id = stem;
        for (int number = 2; !taken.add(id); number++) {
            id = stem + "-" + number;
        }
        return id;
    }

    private int freeColor() {
        return HERO_COLORS.stream().filter(colors::add).findFirst().orElse(HERO_COLORS.get(0));
    }
}
