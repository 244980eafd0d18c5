package org.biomeforge.android.work;

import java.util.Objects;
import java.util.Optional;
import org.biomeforge.android.space.Ray;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Topology;
import org.jspecify.annotations.Nullable;

/** The tool that is held and the cell that is selected, and so what a tap means. */
public final class ToolController {
    private final AppController controller;
    private @Nullable Tool tool;
    private @Nullable Cell selected;
    private String kind = MapObject.CHEST;
    private boolean hidden;

    public ToolController(AppController controller) {
        this.controller = controller;
    }

    public Optional<Tool> tool() {
        return Optional.ofNullable(tool);
    }

    /** Takes up a tool, or puts it down if it is already held. */
    public void toggle(Tool pressed) {
        tool = tool == pressed ? null : pressed;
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

    public Optional<Cell> selected() {
        return Optional.ofNullable(selected);
    }

    /** Drops a selection that would mislead: one on another map, one cut away, or one that points the players to a secret. */
    public void follow(DisplayedMap before, DisplayedMap now) {
        boolean isCutAway = selected != null && selected.z() > now.topLevel();
        if (before.forPlayers() != now.forPlayers() || before.number() != now.number() || isCutAway) {
            selected = null;
        }
    }

    /** Uses the tool on the cell that a ray strikes. With no tool, and for the players, it tells what is there. */
    public void tap(Ray ray) {
        selected = controller
                .screen()
                .displayed()
                .flatMap(displayed -> displayed.picker().pick(ray).map(struck -> aim(struck, displayed)))
                .orElse(null);
        use();
    }

    /** The top of a block is the floor of the cell above. Only clearing and fog are meant for the block itself. */
    private Cell aim(Cell struck, DisplayedMap displayed) {
        Topology topology = displayed.map().topology();
        boolean actsOnTop = tool != null && tool != Tool.CLEAR && tool != Tool.FOG && !displayed.forPlayers();
        if (!actsOnTop
                || !topology.hasLevels()
                || displayed.map().at(struck).passable()
                || Captions.objectAt(displayed.map(), struck).isPresent()) {
            return struck;
        }
        Cell above = topology.neighbor(struck, Topology.UP);
        return displayed.visibleExtent().contains(above)
                        && displayed.map().at(above).passable()
                ? above
                : struck;
    }

    /** Acts as a tap on the selected cell. */
    public void use() {
        if (selected != null && tool != null && !controller.screen().isForPlayers()) {
            ToolUse use = new ToolUse(tool, selected, kind, hidden);
            controller.screen().displayed().ifPresent(displayed -> controller.edit(use.toSpec(displayed.map())));
        } else {
            describe();
        }
    }

    /**
     * Moves the selection by columns, rows and levels, for keys and screen readers. It starts in the middle of the top.
     *
     * @return whether it moved
     */
    public boolean step(int east, int south, int up) {
        Cell from = selected;
        controller.screen().displayed().ifPresent(displayed -> {
            Extent visible = displayed.visibleExtent();
            selected = from == null
                    ? new Cell(visible.width() / 2, visible.height() / 2, displayed.topLevel())
                    : visible.nearest(new Cell(from.x() + east, from.y() + south, from.z() + up));
        });
        describe();
        return !Objects.equals(from, selected);
    }

    private void describe() {
        Cell cell = selected;
        controller.tell(controller
                .screen()
                .displayed()
                .filter(displayed -> cell != null && displayed.visibleExtent().contains(cell))
                .map(displayed -> Captions.ofCell(displayed.map(), Objects.requireNonNull(cell)))
                .orElse(""));
    }
}
