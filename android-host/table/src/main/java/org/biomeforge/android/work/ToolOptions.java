package org.biomeforge.android.work;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.edit.Details;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.GoalSpec;
import org.biomeforge.operations.Selection;
import org.biomeforge.operations.TileSpec;

/** What is chosen in the tray of each tool, and so the edit that the tool stands for. */
public final class ToolOptions {
    /** What {@link Tool#FOG} can do. */
    public static final List<EditType> FOG_EDITS = List.of(EditType.FOG, EditType.UNFOG, EditType.LOOK, EditType.ROOM);

    private final Supplier<String> seeds;
    private String kind = MapObject.CHEST;
    private boolean hidden;
    private String tile = "";
    private Optional<Turn> turn = Optional.empty();
    private GoalSpec goals = GoalSpec.NONE;
    private EditType fogEdit = EditType.FOG;

    ToolOptions(Supplier<String> seeds) {
        this.seeds = seeds;
    }

    public String kind() {
        return kind;
    }

    public void setKind(String objectKind) {
        kind = objectKind;
    }

    public boolean isHidden() {
        return hidden;
    }

    public void setHidden(boolean placesHidden) {
        hidden = placesHidden;
    }

    public String tile() {
        return tile;
    }

    public void setTile(String name) {
        tile = name;
    }

    /** Empty if a painted tile is turned to fit. */
    public Optional<Turn> turn() {
        return turn;
    }

    /** Goes through the turns that the grid has, and then back to none. */
    public void nextTurn(Topology topology) {
        List<Turn> turns = topology.turns(true, false);
        int next = turn.map(turns::indexOf).orElse(-1) + 1;
        turn = next < turns.size() ? Optional.of(turns.get(next)) : Optional.empty();
    }

    /** What a rerolled area must measure. */
    public GoalSpec goals() {
        return goals;
    }

    public void setGoals(GoalSpec binding) {
        goals = binding;
    }

    public EditType fogEdit() {
        return fogEdit;
    }

    public void setFogEdit(EditType type) {
        fogEdit = type;
    }

    /** Forgets what was chosen for one biome or grid. */
    void reset() {
        turn = Optional.empty();
        goals = GoalSpec.NONE;
    }

    void fitTo(Supplies supplies) {
        if (!supplies.objectKinds().contains(kind)) {
            kind = MapObject.CHEST;
        }
        if (!supplies.tiles().contains(tile)) {
            tile = supplies.tiles().stream().findFirst().orElse("");
        }
    }

    EditType typeOf(Tool tool) {
        return switch (tool) {
            case CLEAR -> EditType.CLEAR;
            case BLOCK -> EditType.BLOCK;
            case PAINT -> EditType.PAINT;
            case REROLL -> EditType.REROLL;
            case PLACE -> EditType.PLACE;
            case FOG -> fogEdit;
        };
    }

    EditSpec toSpec(EditType type, Box area) {
        EditSpec spec = EditSpec.of(type, Selection.of(area));
        return switch (type) {
            case PAINT ->
                spec.withTile(turn.map(fixed -> TileSpec.of(tile).turned(fixed.degrees(), false))
                        .orElse(TileSpec.of(tile)));
            case REROLL -> spec.withSeed(seeds.get()).withGoals(goals);
            case PLACE ->
                spec.withKind(kind)
                        .withDetails(new Details()
                                .hidden(hidden ? true : null)
                                .id(kind.equals(MapObject.HERO) ? newHeroId() : null));
            default -> spec;
        };
    }

    /** A hero travels under its id, and a player's link names it on any map, so no two heroes may share one. */
    private String newHeroId() {
        return "hero-" + Integer.toHexString(Long.hashCode(Seeds.of(seeds.get())));
    }
}
