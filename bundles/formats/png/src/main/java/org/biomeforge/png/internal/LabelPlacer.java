package org.biomeforge.png.internal;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds each label a place near its owner, where it covers no token and no other label. */
final class LabelPlacer {
    /** How many of its own heights a label may be from its owner. */
    private static final int FURTHEST = 8;

    private final Rectangle picture;
    private final int bandHeight;

    /** What is taken, by the bands of rows that it reaches into. */
    private final Map<Integer, List<Rectangle>> taken = new HashMap<>();

    LabelPlacer(Rectangle picture, int bandHeight) {
        this.picture = picture;
        this.bandHeight = bandHeight;
    }

    void reserve(Rectangle area) {
        for (int band = area.y / bandHeight; band <= (area.y + area.height) / bandHeight; band++) {
            taken.computeIfAbsent(band, unused -> new ArrayList<>()).add(area);
        }
    }

    /** Takes the nearest free place: below the owner, above it or beside it. It is empty if all are taken. */
    Optional<Rectangle> place(Rectangle owner, int width, int height) {
        int centered = Math.max(0, Math.min(picture.width - width, owner.x + (owner.width - width) / 2));
        int level = owner.y + (owner.height - height) / 2;
        for (int away = 0; away <= FURTHEST * height; away += Math.max(1, height / 4)) {
            List<Rectangle> places = List.of(
                    new Rectangle(centered, owner.y + owner.height + away, width, height),
                    new Rectangle(centered, owner.y - height - away, width, height),
                    new Rectangle(owner.x + owner.width + away, level, width, height),
                    new Rectangle(owner.x - width - away, level, width, height));
            Optional<Rectangle> free = places.stream().filter(this::isFree).findFirst();
            if (free.isPresent()) {
                reserve(free.get());
                return free;
            }
        }
        return Optional.empty();
    }

    private boolean isFree(Rectangle area) {
        for (int band = area.y / bandHeight; band <= (area.y + area.height) / bandHeight; band++) {
            if (taken.getOrDefault(band, List.of()).stream().anyMatch(area::intersects)) {
                return false;
            }
        }
        return picture.contains(area);
    }
}
