package org.biomeforge.api.biome;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Piece;
import org.jspecify.annotations.Nullable;

/** What all the variants of a tile share. */
public final class Tile {
    private final String name;
    private final boolean passable;
    private final boolean opaque;
    private final boolean frontage;
    private final boolean climbable;
    private final String theme;
    private final Optional<String> akin;
    private final Set<String> likes;
    private final Range count;
    private final OptionalDouble share;
    private final Place place;

    private Tile(Builder builder) {
        name = builder.name;
        passable = builder.passable;
        opaque = builder.opaque != null ? builder.opaque : Piece.isUsuallyOpaque(name, passable);
        frontage = builder.frontage;
        climbable = builder.climbable;
        theme = builder.theme;
        akin = builder.akin;
        likes = Collections.unmodifiableSet(new LinkedHashSet<>(builder.likes));
        count = builder.count;
        share = builder.share;
        place = builder.place;
    }

    public static Builder builder(String name) {
        return new Builder(name);
    }

    public String name() {
        return name;
    }

    public boolean isPassable() {
        return passable;
    }

    /** Whether it blocks sight. */
    public boolean isOpaque() {
        return opaque;
    }

    /** Whether it joins the passable cell above it, on a stacked grid. */
    public boolean isClimbable() {
        return climbable;
    }

    /** Whether one of the cells beside it must be passable. */
    public boolean needsFrontage() {
        return frontage;
    }

    /** The set of tiles, such as those of a cave, in which a layout generator finds it; empty if it names none. */
    public String theme() {
        return theme;
    }

    /** The name of an older tile, for which a policy that was trained without this one should take it. */
    public Optional<String> akin() {
        return akin;
    }

    /** Names of the tiles that it prefers beside it; empty for no preference. */
    public Set<String> likes() {
        return likes;
    }

    /** The fraction of a map's cells that it should take. */
    public OptionalDouble share() {
        return share;
    }

    /** Its {@code count} and {@code share}, as rules. */
    public List<Clause> rules() {
        List<Clause> rules = new ArrayList<>();
        Range range = count();
        if (!range.equals(Range.ANY)) {
            Clause counted = Clause.of("count").with(Clause.UNNAMED, name());
            counted = range.min() > 0 ? counted.with("min", (int) range.min()) : counted;
            rules.add(Double.isFinite(range.max()) ? counted.with("max", (int) range.max()) : counted);
        }
        share().ifPresent(part ->
                rules.add(Clause.of("share").with(Clause.UNNAMED, name()).with("of", part)));
        return List.copyOf(rules);
    }

    /** How many times it may stand in a map. */
    public Range count() {
        return count;
    }

    /** Where it is defined, for messages. */
    public Place place() {
        return place;
    }

    /** Collects a tile's parts. A tile is passable unless told otherwise. */
    public static final class Builder {
        private final String name;
        private boolean passable = true;
        private @Nullable Boolean opaque;
        private boolean frontage;
        private boolean climbable;
        private String theme = "";
        private Optional<String> akin = Optional.empty();
        private Collection<String> likes = List.of();
        private Range count = Range.ANY;
        private OptionalDouble share = OptionalDouble.empty();
        private Place place;

        private Builder(String name) {
            this.name = name;
            this.place = Place.of(name);
        }

        public Builder passable(boolean isPassable) {
            passable = isPassable;
            return this;
        }

        /** Null leaves it to {@link Piece#isUsuallyOpaque}. */
        public Builder opaque(@Nullable Boolean blocksSight) {
            opaque = blocksSight;
            return this;
        }

        /** Sets {@link Tile#isClimbable}. */
        public Builder climbable(boolean joinsAbove) {
            climbable = joinsAbove;
            return this;
        }

        public Builder frontage(boolean needed) {
            frontage = needed;
            return this;
        }

        /** Sets {@link Tile#theme}. */
        public Builder theme(String id) {
            theme = id;
            return this;
        }

        /** Sets {@link Tile#akin}. */
        public Builder akin(String olderTile) {
            akin = Optional.of(olderTile);
            return this;
        }

        public Builder likes(Collection<String> tiles) {
            likes = tiles;
            return this;
        }

        public Builder count(Range cells) {
            count = cells;
            return this;
        }

        public Builder share(OptionalDouble fraction) {
            share = fraction;
            return this;
        }

        public Builder place(Place definition) {
            place = definition;
            return this;
        }

        public Tile build() {
            return new Tile(this);
        }
    }
}
