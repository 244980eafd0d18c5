package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Vary;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Side;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

/** A tile while it is being read. Its sides are those of the upright tile. */
final class TileDraft {
    static final Keys<Map<Side, Value>> SIDES = new Keys<>("side");

    static {
        Side.ALL.forEach(side -> SIDES.with(side.id(), (values, value) -> values.put(side, value)));
    }

    static final Keys<TileDraft> KEYS = new Keys<TileDraft>("tile key")
            .with("passable", (tile, value) -> tile.passable = value.flag())
            .with("weight", (tile, value) -> tile.weight = Variant.checkWeight(value.number()))
            .with("size", (tile, value) -> tile.outline.readSize(value))
            .with("edges", (tile, value) -> tile.outline.readEdges(value))
            .with("neighbors", (tile, value) -> tile.neighbors = bySide(value, Names::of))
            .with("avoid", (tile, value) -> tile.avoid = bySide(value, Names::of))
            .with("rotate", (tile, value) -> tile.rotate = value.flag())
            .with("mirror", (tile, value) -> tile.mirror = value.flag())
            .with("frontage", (tile, value) -> tile.frontage = value.flag())
            .with("likes", (tile, value) -> tile.likes = Names.of(value))
            .with("count", (tile, value) -> tile.count = Ranges.readWhole(value))
            .with("share", TileDraft::readShare)
            .with("opaque", (tile, value) -> tile.opaque = value.flag())
            .include(LookDraft.KEYS, tile -> tile.look);

    private final String name;
    private final LookDraft look;
    private final Outline outline = new Outline();
    private Place place;
    private boolean passable = true;
    private double weight = 1;
    private @Nullable Boolean opaque;
    private boolean rotate;
    private boolean mirror;
    private boolean frontage;
    private Range count = Range.ANY;
    private Names likes = Names.none();
    private OptionalDouble share = OptionalDouble.empty();
    private Map<Side, Names> neighbors = Map.of();
    private Map<Side, Names> avoid = Map.of();

    TileDraft(String name, ArtShelf shelf) {
        this.name = name;
        place = Place.of(name);
        look = new LookDraft(name, shelf);
    }

    void read(Value.Entry entry) {
        place = entry.key().place();
        String key = entry.key().text();
        if (!entry.value().isMapping() && !entry.value().isNothing() && (KEYS.has(key) || BiomeDraft.KEYS.has(key))) {
            throw entry.key()
                    .wrong(Suggestions.quote(key) + " stands where a tile's name should; "
                            + (KEYS.has(key)
                                    ? "indent it further, under its tile"
                                    : "a key of the biome has no indent"));
        }
        KEYS.read(entry.value(), this);
    }

    private void readShare(Value value) {
        if (value.text().endsWith("%") || value.number() < 0 || value.number() > 1) {
            throw value.wrong("share is a fraction from 0 to 1, such as 0.05 for 5%");
        }
        share = OptionalDouble.of(value.number());
    }

    static <T> Map<Side, T> bySide(Value value, Function<Value, T> reader) {
        Map<Side, T> sides = new EnumMap<>(Side.class);
        if (value.isMapping()) {
            SIDES.read(value, new EnumMap<>(Side.class))
                    .forEach((side, entry) -> entry.attempt(() -> sides.put(side, reader.apply(entry))));
        } else if (!value.isBlank()) {
            T everywhere = reader.apply(value);
            Side.ALL.forEach(side -> sides.put(side, everywhere));
        }
        return sides;
    }

    List<Names> tileNames() {
        List<Names> all = new ArrayList<>(neighbors.values());
        all.addAll(avoid.values());
        all.add(likes);
        return all;
    }

    /** Empty if any tile may stand there. */
    Optional<Names> neighbors(Side side) {
        return Optional.ofNullable(neighbors.get(side));
    }

    Names avoided(Side side) {
        return avoid.getOrDefault(side, Names.none());
    }

    int variantCount() {
        return Orientation.all(rotate, mirror).size() * outline.cells();
    }

    List<Variant> variants() {
        Tile tile = Tile.builder(name)
                .passable(passable)
                .opaque(opaque)
                .frontage(frontage)
                .likes(likes.texts())
                .count(count)
                .share(share)
                .place(place)
                .build();
        look.checkModel(outline.longerSide());
        Look finished = outline.cells() == 1
                ? look.finish(passable)
                : look.finish(passable).withVary(Vary.NONE);
        List<Part> parts = outline.parts();
        List<Orientation> orientations = Orientation.all(rotate, mirror);
        List<Variant> variants = new ArrayList<>();
        for (Orientation orientation : orientations) {
            for (Part part : parts) {
                double odds = weight / orientations.size() / parts.size();
                variants.add(new Variant(
                        tile,
                        orientation,
                        part.moved(orientation),
                        odds,
                        finished,
                        outline.edgesOf(part, orientation)));
            }
        }
        return variants;
    }
}
