package org.biomeforge.bsp.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.biomeforge.layout.RandomStream;

/** Splits a space in two, again and again, until each plot holds one room. */
final class Partition {

    /**
     * Rooms that face each other across one split. All is flipped if the split runs from east to west.
     *
     * @param x the first column of the gap
     */
    record Border(boolean flipped, int x, List<FacingRooms> pairs) {}

    record FacingRooms(Rectangle west, Rectangle east) {}

    /** A plot with a room, or with two parts. */
    private record Plot(Rectangle box, Rectangle room, List<Plot> parts) {}

    final List<Rectangle> rooms = new ArrayList<>();
    final List<Border> borders = new ArrayList<>();
    private final Spacing spacing;
    private final RandomStream random;

    /** @param count at most the space's {@linkplain Spacing#capacity capacity} */
    Partition(Rectangle space, int count, Spacing spacing, RandomStream random) {
        this.spacing = spacing;
        this.random = random;
        split(space, count);
    }

    private Plot split(Rectangle space, int count) {
        if (count == 1) {
            rooms.add(roomIn(space));
            return new Plot(space, rooms.get(rooms.size() - 1), List.of());
        }
        boolean flip = space.height() > space.width() || space.height() == space.width() && random.happens(0.5);
        Rectangle box = space.flippedIf(flip);
        int width = firstWidth(box, count);
        Rectangle west = new Rectangle(box.x(), box.y(), width, box.height());
        Rectangle east = east(box, width);
        int fair = Math.round((float) count * (width + spacing.gap()) / (box.width() + spacing.gap()));
        int fewest = Math.max(1, count - spacing.capacity(east));
        int inWest = Math.max(fewest, Math.min(fair, Math.min(count - 1, spacing.capacity(west))));
        Plot first = split(west.flippedIf(flip), inWest);
        Plot second = split(east.flippedIf(flip), count - inWest);
        borders.add(new Border(
                flip, west.endX(), facing(touching(first, flip, west.endX()), touching(second, flip, east.x()))));
        return new Plot(space, space, List.of(first, second));
    }

    private Rectangle east(Rectangle box, int firstWidth) {
        int taken = firstWidth + spacing.gap();
        return new Rectangle(box.x() + taken, box.y(), box.width() - taken, box.height());
    }

    /** Near the middle; but where that would cost a room its place, at a whole number of the smallest rooms. */
    private int firstWidth(Rectangle box, int count) {
        int shared = box.width() - spacing.gap();
        int least = Math.max(spacing.smallest(), shared * 3 / 10);
        int width = random.between(least, shared - least);
        if (spacing.isPacked() && width % 2 == 0 && width < shared - least) {
            // Rooms of odd sides then fill their plots, and stand wall to wall.
            width++;
        }
        int capacity = spacing.capacity(new Rectangle(0, 0, width, box.height())) + spacing.capacity(east(box, width));
        return capacity >= count ? width : width - (width + spacing.gap()) % (spacing.smallest() + spacing.gap());
    }

    private Rectangle roomIn(Rectangle plot) {
        int width = sideIn(plot.width());
        int height = sideIn(plot.height());
        return new Rectangle(
                random.between(plot.x(), plot.endX() - width),
                random.between(plot.y(), plot.endY() - height),
                width,
                height);
    }

    private int sideIn(int space) {
        int most = Math.min(space, spacing.largest());
        int least = spacing.pitch() == 1 ? Math.min(space * 3 / 4 + 1, (spacing.smallest() + most + 1) / 2) : 0;
        int side = random.between(Math.min(most, Math.max(least, spacing.smallest())), most);
        if (spacing.pitch() > 1 || side % 2 == 1) {
            return side;
        }
        // A room of odd sides has a middle, round which it can be furnished evenly.
        return side < most ? side + 1 : Math.max(spacing.smallest(), side - 1);
    }

    /** The smallest plots that start or end at a column, from north to south, flipped as the split is. */
    private static List<Plot> touching(Plot plot, boolean flip, int x) {
        List<Plot> found = new ArrayList<>();
        Deque<Plot> todo = new ArrayDeque<>(List.of(plot));
        while (!todo.isEmpty()) {
            Plot next = todo.pop();
            Rectangle box = next.box.flippedIf(flip);
            if (box.x() != x && box.endX() != x) {
                continue;
            }
            if (next.parts.isEmpty()) {
                found.add(new Plot(box, next.room.flippedIf(flip), List.of()));
            } else {
                todo.push(next.parts.get(1));
                todo.push(next.parts.get(0));
            }
        }
        return found;
    }

    /** There is always one pair, as both lists start on the same row. */
    private static List<FacingRooms> facing(List<Plot> wests, List<Plot> easts) {
        List<FacingRooms> pairs = new ArrayList<>();
        int w = 0;
        int e = 0;
        while (w < wests.size() && e < easts.size()) {
            Rectangle west = wests.get(w).box;
            Rectangle east = easts.get(e).box;
            if (Math.max(west.y(), east.y()) < Math.min(west.endY(), east.endY())) {
                pairs.add(new FacingRooms(wests.get(w).room, easts.get(e).room));
            }
            w += west.endY() <= east.endY() ? 1 : 0;
            e += east.endY() <= west.endY() ? 1 : 0;
        }
        return pairs;
    }
}
