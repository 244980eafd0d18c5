package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Vary;
import org.biomeforge.api.map.Footprint;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

/** A tile while it is being read. Its sides are those of the upright tile. */
final class TileDraft {
    static final Keys<TileDraft> KEYS = new Keys<TileDraft>("tile key")
            .with("passable", (tile, value) -> tile.passable = value.flag())
            .with("weight", (tile, value) -> tile.weight = Variant.checkWeight(value.number()))
            .with("size", TileDraft::readSize)
            .with("edges", (tile, value) -> tile.edges.read(value))
            .with("neighbors", (tile, value) -> tile.neighbors = Directions.read(value, tile.topology, NameList::of))
            .with("avoid", (tile, value) -> tile.avoid = Directions.read(value, tile.topology, NameList::of))
            .with("rotate", (tile, value) -> tile.rotate = value.flag())
            .with("mirror", (tile, value) -> tile.mirror = value.flag())
            .with("frontage", (tile, value) -> tile.frontage = value.flag())
            .with("climb", TileDraft::readClimb)
            .with("ground", (tile, value) -> tile.ground = value.flag())
            .with("theme", (tile, value) -> tile.theme = value.id())
            .with(
                    "akin",
                    (tile, value) -> tile.akin =
                            value.commaItems().stream().map(Value::text).collect(Collectors.toList()))
            .with("likes", (tile, value) -> tile.likes = NameList.of(value))
            .with("count", (tile, value) -> tile.count = Ranges.readWhole(value))
            .with("share", TileDraft::readShare)
            .with("opaque", (tile, value) -> tile.opaque = value.flag())
            .include(LookDraft.KEYS, tile -> tile.look);

    private final String name;
    private final LookDraft look;
    private final Topology topology;
    private final TileEdges edges;
    private TileCells cells;
    private Place place;
    private boolean passable = true;
    private double weight = 1;
    private @Nullable Boolean opaque;
    private boolean rotate;
    private boolean mirror;
    private boolean frontage;
    private @Nullable Value climb;
    private @Nullable Boolean ground;
    private String theme = "";
    private List<String> akin = List.of();
    private Range count = Range.ANY;
    private NameList likes = NameList.none();
    private OptionalDouble share = OptionalDouble.empty();
    private Map<Integer, NameList> neighbors = Map.of();
    private Map<Integer, NameList> avoid = Map.of();

    TileDraft(String name, Topology topology, ArtLoader artLoader) {
        this.topology = topology;
        edges = new TileEdges(topology);
        cells = new TileCells(topology, new Size(1, 1, 1));
        this.name = name;
        place = Place.of(name);
        look = new LookDraft(name, artLoader);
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

    private void readSize(Value value) {
        cells = new TileCells(topology, Size.read(value, topology, 1));
    }

    private void readClimb(Value value) {
        if (value.flag() && !topology.hasLevels()) {
            throw value.wrong("'climb' leads to the level above, so it needs 'grid: stacked'");
        }
        climb = value.flag() ? value : null;
    }

    /** The tiles without which it goes too. They need not exist, since trained policies may know ones that are gone. */
    List<String> akin() {
        return akin;
    }

    List<NameList> tileNames() {
        List<NameList> all = new ArrayList<>(neighbors.values());
        all.addAll(avoid.values());
        all.add(likes);
        return all;
    }

    /** Empty if any tile may stand there. */
    Optional<NameList> neighbors(int direction) {
        return Optional.ofNullable(neighbors.get(direction));
    }

    NameList avoided(int direction) {
        return avoid.getOrDefault(direction, NameList.none());
    }

    int variantCount() {
        return topology.turns(rotate, mirror).size() * cells.parts().size();
    }

    List<Variant> variants() {
        if (climb != null && !passable) {
            climb.warn("nobody can climb an impassable tile; make it passable");
        }
        edges.check(cells);
        Look finished = finishedLook();
        Tile.Builder builder = Tile.builder(name);
        akin.stream().findFirst().ifPresent(builder::akin);
        Tile tile = builder.passable(passable)
                .opaque(opaque == null && isAir() ? Boolean.FALSE : opaque)
                .climbable(climb != null)
                .frontage(frontage)
                .theme(theme)
                .likes(likes.texts())
                .count(count)
                .share(share)
                .place(place)
                .build();
        List<Turn> turns = topology.turns(rotate, mirror);
        double odds = weight / turns.size() / cells.parts().size();
        List<Variant> variants = new ArrayList<>();
        for (Turn turn : turns) {
            Footprint footprint = new Footprint(topology, turn);
            for (Part part : cells.parts()) {
                List<List<String>> labels = edges.turned(edges.of(part, cells), turn);
                variants.add(new Variant(tile, footprint, footprint.standing(part), odds, finished, labels));
            }
        }
        return variants;
    }

    private boolean isAir() {
        return topology.hasLevels() && Piece.isNamedForAir(name);
    }

    private Look finishedLook() {
        look.checkModel(cells.longerSide());
        Look finished = look.finish(passable).withGround(ground != null ? ground : !isAir() && look.usuallyHasGround());
        return cells.parts().size() == 1 ? finished : finished.withVary(Vary.NONE);
    }
}
