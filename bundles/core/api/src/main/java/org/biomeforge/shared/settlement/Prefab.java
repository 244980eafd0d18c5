package org.biomeforge.shared.settlement;

import java.util.List;
import org.biomeforge.api.look.RoofStyle;

/**
 * Something that is drawn beforehand from ordinary tiles, such as a house or a field, and set down turned or flipped.
 *
 * @param plans each copy takes one of these
 * @param count its {@code min} is required, and the rest are placed as far as there is room
 * @param clip whether it gives up the cells that are taken, so that it follows what lies round it
 * @param path the tiles from its entrance to the way that it faces, drawn running north to south; empty for open ground
 * @param roofs each copy takes one of these; empty for no roof
 * @param room the kind of room that it is numbered as; empty for none
 */
public record Prefab(
        String name,
        List<PrefabPlan> plans,
        Amount count,
        Siting siting,
        boolean clip,
        List<String> path,
        List<RoofStyle> roofs,
        String room) {
    /**
     * Where a prefab stands. Each text is empty if it has no say.
     *
     * @param distance how far from the centre it would like to be: 0 is the centre, and 1 the middle of a side
     * @param faces the label of the way that its entrance opens on
     * @param near the name of a way or a prefab that it stands beside
     * @param within the name of the ring that it stands in
     * @param gather how much it would like to be beside its other copies, from 0 to 1
     */
    public record Siting(double distance, String faces, String near, String within, double gather) {}

    public Prefab {
        plans = List.copyOf(plans);
        path = List.copyOf(path);
        roofs = List.copyOf(roofs);
    }
}
