package org.biomeforge.android.work;

import java.util.Objects;
import java.util.Optional;
import org.biomeforge.android.space.Cell;
import org.biomeforge.android.space.Ray;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.jspecify.annotations.Nullable;

/** What the game master holds and points at, and so what a tap means. */
public final class Hand {
    private final Workshop workshop;
    private @Nullable Tool tool;
    private @Nullable Cell selected;
    private String kind = MapObject.CHEST;
    private boolean hidden;

    public Hand(Workshop workshop) {
        this.workshop = workshop;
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

    /** Lets go of a selection that would mislead: one on another map, or one that points the players to a secret. */
    public void follow(Shown before, Shown now) {
        if (before.forPlayers() != now.forPlayers() || before.number() != now.number()) {
            selected = null;
        }
    }

    /** Uses the tool on the cell that a ray strikes. With no tool, and for the players, it tells what is there. */
    public void tap(Ray ray) {
        selected = workshop.screen()
                .shown()
                .flatMap(shown -> shown.picker().pick(ray))
                .orElse(null);
        use();
    }

    /** Acts as a tap on the selected cell. */
    public void use() {
        if (selected != null && tool != null && !workshop.screen().isForPlayers()) {
            workshop.edit(new Edit(tool, selected, kind, hidden));
        } else {
            describe();
        }
    }

    /** Moves the selection, which starts in the middle, for keys and screen readers. Says whether it could. */
    public boolean step(int east, int south) {
        Cell from = selected;
        workshop.screen()
                .shown()
                .map(Shown::map)
                .ifPresent(map -> selected = from == null
                        ? Cell.nearest(map.width() / 2.0, map.height() / 2.0, map)
                        : Cell.nearest(from.x() + east, from.y() + south, map));
        describe();
        return !Objects.equals(from, selected);
    }

    private void describe() {
        Optional<TileMap> map = workshop.screen().shown().map(Shown::map);
        workshop.tell(
                selected == null || !map.isPresent()
                        ? ""
                        : Captions.of(map.get(), Cell.nearest(selected.x(), selected.y(), map.get())));
    }
}
