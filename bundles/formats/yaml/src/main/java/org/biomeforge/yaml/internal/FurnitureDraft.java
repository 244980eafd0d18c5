package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.biomeforge.api.biome.Furniture;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.ModelChoice;
import org.biomeforge.api.look.Shape;
import org.biomeforge.api.map.Footprint;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

/** One entry of a biome's {@code furniture} while it is being read. */
final class FurnitureDraft {
    static final Keys<FurnitureDraft> KEYS = new Keys<FurnitureDraft>("furniture key")
            .with("base", (draft, value) -> draft.base = value)
            .with("passable", (draft, value) -> draft.passable = value.flag())
            .with("flat", (draft, value) -> draft.flat = value.flag())
            .with("opaque", (draft, value) -> draft.opaque = value.flag())
            .with("rotate", (draft, value) -> draft.rotate = value.flag())
            .with("avoid", (draft, value) -> draft.avoid = NameList.of(value))
            .with("stairs", FurnitureDraft::readStairs)
            .with("ground", (draft, value) -> draft.ground = value.flag())
            .include(LookDraft.KEYS, draft -> draft.look);

    private final Value name;
    private final LookDraft look;
    private @Nullable Value base;
    private boolean passable;
    private boolean flat;
    private boolean opaque;
    private boolean rotate;
    private boolean ground = true;
    private Furniture.Stairs stairs = Furniture.Stairs.NONE;
    private NameList avoid = NameList.none();

    FurnitureDraft(Value name, ArtLoader artLoader) {
        this.name = name;
        look = new LookDraft(name.text(), artLoader);
    }

    private void readStairs(Value value) {
        stairs = switch (value.text().toLowerCase(Locale.ROOT)) {
            case "up" -> Furniture.Stairs.UP;
            case "down" -> Furniture.Stairs.DOWN;
            default -> throw value.wrong("stairs lead up or down, not " + Suggestions.quote(value.text()));
        };
    }

    boolean standsOn(Set<String> tiles) {
        return base != null && tiles.contains(base.text());
    }

    NameList avoided() {
        return avoid;
    }

    /** One for each turn of its tile; or, where only it rotates, one for each of its own turns. */
    List<Furniture> finish(List<Variant> variants, Set<String> tiles) {
        if (base == null) {
            name.error("furniture needs a 'base': the tile that it stands on");
            return List.of();
        } else if (!standsOn(tiles)) {
            base.error(Suggestions.unknown("tile", base.text(), tiles));
            return List.of();
        }
        look.checkModel(1);
        List<Integer> bases = new ArrayList<>();
        for (int index = 0; index < variants.size(); index++) {
            if (variants.get(index).tile().name().equals(base.text())) {
                bases.add(index);
            }
        }
        Variant first = variants.get(bases.get(0));
        if (!first.part().isWhole()) {
            base.error("furniture stands on a tile of one cell");
            return List.of();
        }
        Tile tile = Tile.builder(name.text())
                .passable(passable || flat || stairs != Furniture.Stairs.NONE)
                .opaque(opaque)
                .climbable(stairs == Furniture.Stairs.UP)
                .place(name.place())
                .build();
        Look whole = standingOn(first.look());
        Topology topology = first.footprint().topology();
        List<Furniture> all = new ArrayList<>();
        for (int index : bases) {
            Variant under = variants.get(index);
            List<List<String>> edges = new ArrayList<>();
            for (int direction = 0; direction < topology.directions(); direction++) {
                edges.add(under.edge(direction));
            }
            for (Turn turn : rotate && bases.size() == 1 ? topology.turns(true, false) : List.of(under.turn())) {
                Variant variant = new Variant(tile, new Footprint(topology, turn), under.part(), 0, whole, edges);
                all.add(new Furniture(variant, index, flat, new HashSet<>(avoid.texts()), stairs));
            }
        }
        return all;
    }

    /** Its own look over its tile's, which its {@code vary} leaves alone. */
    private Look standingOn(Look floor) {
        Look own = look.finish(passable);
        if (!ground) {
            return own.withGround(false);
        }
        List<Shape> shapes = new ArrayList<>();
        floor.shapes()
                .forEach(shape -> shapes.add(
                        new Shape(shape.form(), shape.at(), shape.size(), shape.turn(), shape.color(), true)));
        shapes.addAll(own.shapes());
        List<ModelChoice> models = new ArrayList<>(floor.models());
        models.addAll(own.models());
        return own.withColor(floor.color())
                .withGround(floor.hasGround())
                .withImage(own.image().orElse(floor.image().orElse(null)), false)
                .withShapes(shapes)
                .withModels(models)
                .withLight(own.light().orElse(floor.light().orElse(null)));
    }
}
