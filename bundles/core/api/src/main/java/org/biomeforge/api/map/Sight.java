package org.biomeforge.api.map;

import java.util.Objects;
import java.util.OptionalInt;
import org.biomeforge.api.error.InputException;
import org.jspecify.annotations.Nullable;

/** Whether the heroes' line of sight lifts a map's fog and decides which monsters the players see. It is a value. */
public final class Sight {
    /** That of a map on which no hero has stood. It is off, and the first hero turns it on. */
    public static final Sight UNDECIDED = new Sight(false, false, OptionalInt.empty());

    /** The game master lifts the fog by hand. */
    public static final Sight OFF = new Sight(true, false, OptionalInt.empty());

    /** With no range. */
    public static final Sight ON = new Sight(true, true, OptionalInt.empty());

    private final boolean decided;
    private final boolean on;
    private final OptionalInt range;

    private Sight(boolean decided, boolean on, OptionalInt range) {
        this.decided = decided;
        this.on = on;
        this.range = range;
    }

    /** @throws InputException if the range is negative */
    public static Sight within(OptionalInt cells) {
        if (cells.orElse(0) < 0) {
            throw new InputException("a range is 0 or more cells, not " + cells.getAsInt());
        }
        return new Sight(true, true, cells);
    }

    /** Whether the heroes lift the fog. */
    public boolean isOn() {
        return on;
    }

    /** How many cells far a hero sees; empty for no limit. */
    public OptionalInt range() {
        return range;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sight sight && decided == sight.decided && on == sight.on && range.equals(sight.range);
    }

    @Override
    public int hashCode() {
        return Objects.hash(decided, on, range);
    }

    @Override
    public String toString() {
        return !decided ? "undecided" : !on ? "off" : range.isPresent() ? "within " + range.getAsInt() : "on";
    }
}
