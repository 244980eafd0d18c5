package org.biomeforge.android.work;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.biomeforge.android.draw.Marks;
import org.biomeforge.android.space.Ray;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.RandomSeeds;
import org.jspecify.annotations.Nullable;

/** The tool that is held and what is selected, and so what a tap or a drag means. It is for the UI's thread. */
public final class ToolController {
    private final AppController controller;
    private final ToolOptions options;
    private final SubjectEdits edits;
    private final Highlights highlights;
    private @Nullable DisplayedMap displayed;
    private @Nullable Tool tool;
    private @Nullable Subject subject;
    private NextTap next = NextTap.SELECTS;

    /** The cell that was last pointed to, and where a drag began. */
    private @Nullable Cell cursor;

    private @Nullable Cell dragStart;

    public ToolController(AppController controller) {
        this(controller, RandomSeeds::phrase);
    }

    /** @param seeds gives one for each reroll and each new hero */
    public ToolController(AppController controller, Supplier<String> seeds) {
        this.controller = controller;
        options = new ToolOptions(seeds);
        edits = new SubjectEdits(controller, options);
        highlights = new Highlights(controller);
    }

    public ToolOptions options() {
        return options;
    }

    /** Empty in the players' view, where no tool works. */
    public Optional<Tool> tool() {
        return Optional.ofNullable(tool).filter(held -> !controller.screen().isForPlayers());
    }

    /** Takes up a tool, or puts it down if it is already held. */
    public void toggle(Tool pressed) {
        tool = tool == pressed ? null : pressed;
        next = NextTap.SELECTS;
        subject = null;
    }

    public NextTap nextTap() {
        return next;
    }

    public Optional<Subject> subject() {
        return current().map(shown -> subject);
    }

    public void deselect() {
        subject = null;
        cursor = null;
        dragStart = null;
        next = NextTap.SELECTS;
    }

    /**
     * The map as it is shown now, to which the selection is carried over. One that would mislead is dropped: on another
     * map, cut away, or pointing the players to a secret.
     */
    private Optional<DisplayedMap> current() {
        DisplayedMap now = controller.screen().displayed().orElse(null);
        DisplayedMap before = displayed;
        displayed = now;
        if (now == null || now == before) {
            return Optional.ofNullable(now);
        }
        if (before == null
                || !before.map().biome().equals(now.map().biome())
                || before.map().topology() != now.map().topology()) {
            options.reset();
        }
        options.fitTo(now.supplies());
        boolean isSameView = before != null
                && before.number() == now.number()
                && before.forPlayers() == now.forPlayers()
                && before.map().extent().equals(now.map().extent());
        Subject carried = isSameView && subject != null ? subject.on(now.map()) : null;
        if (carried == null || carried.cell().z() > now.topLevel() || hasLostItsObject(carried)) {
            deselect();
        } else {
            subject = carried;
        }
        return Optional.of(now);
    }

    private boolean hasLostItsObject(Subject carried) {
        Optional<String> kind = Objects.requireNonNull(subject).object().map(MapObject::kind);
        return kind.isPresent() && !kind.equals(carried.object().map(MapObject::kind));
    }

    /** Empty while a tool is held, as its tray stands in the same place. */
    public Optional<Card> card() {
        return subject().filter(selected -> !tool().isPresent()).map(selected -> {
            if (next == NextTap.MEASURES && cursor != null) {
                return Card.ofRuler(selected.cell(), cursor, selected.map());
            }
            return Card.of(selected, controller.screen());
        });
    }

    public Marks marks() {
        Subject selected = subject().orElse(null);
        if (selected == null) {
            return Marks.NONE;
        }
        boolean isReaching = next != NextTap.SELECTS && cursor != null && !cursor.equals(selected.cell());
        List<Cell> line = isReaching ? List.of(selected.cell(), Objects.requireNonNull(cursor)) : List.of();
        return new Marks(Optional.of(selected.cells()), highlights.of(selected, next), line);
    }

    /** A tap beside the map drops the selection. */
    public void tap(Ray ray) {
        current().ifPresent(shown -> {
            Optional<Cell> cell = tool().map(options::typeOf)
                    .map(type -> Aiming.cellFor(type, ray, shown))
                    .orElseGet(() -> Aiming.floor(ray, shown));
            if (cell.isPresent()) {
                tap(cell.get());
            } else {
                deselect();
            }
        });
    }

    public void tap(Cell cell) {
        current().ifPresent(shown -> {
            cursor = cell;
            Subject tapped = Subject.at(cell, shown.map());
            Subject held = subject;
            if (tool().isPresent()) {
                markArea(cell, cell, shown);
                useTool();
            } else if (held == null || next == NextTap.SELECTS) {
                takeUp(tapped);
            } else {
                finish(held, tapped, cell);
            }
        });
    }

    private void takeUp(Subject tapped) {
        ScreenState screen = controller.screen();
        boolean moves = tapped.object()
                .filter(object -> CardOffers.isMovable(object, screen))
                .isPresent();
        next = moves ? NextTap.MOVES : NextTap.SELECTS;
        subject = tapped;
    }

    private void finish(Subject held, Subject tapped, Cell cell) {
        switch (next) {
            case MOVES -> putDown(held, tapped, cell);
            case ENDS_AREA -> {
                next = NextTap.SELECTS;
                subject = new Subject(held.map(), Box.between(held.cell(), cell), Optional.empty());
            }
            case TIES_KEY -> {
                next = NextTap.SELECTS;
                KeyTies.tie(held, tapped, controller);
            }
            default -> {}
        }
    }

    /** A tap on the figure itself lets go of it, and one on another figure turns to that. */
    private void putDown(Subject held, Subject tapped, Cell cell) {
        boolean isFigure = held.object().filter(MapObject::isFigure).isPresent();
        if (tapped.object().equals(held.object())) {
            deselect();
        } else if (isFigure && tapped.object().filter(MapObject::isFigure).isPresent()) {
            takeUp(tapped);
        } else {
            edits.move(held, cell);
            deselect();
        }
    }

    private void markArea(Cell from, Cell to, DisplayedMap shown) {
        Box area = Aiming.area(options.typeOf(Objects.requireNonNull(tool)), from, to, shown);
        subject = new Subject(shown.map(), area, Optional.empty());
    }

    private void useTool() {
        if (tool != null && subject != null) {
            controller.edit(options.toSpec(options.typeOf(tool), subject.cells()));
        }
    }

    /** Says whether a drag from there marks out an area or carries a figure. Any other moves the camera. */
    public boolean beginDrag(Ray ray) {
        DisplayedMap shown = current().orElse(null);
        Optional<EditType> type = tool().map(options::typeOf);
        if (shown == null || type.filter(EditType::takesOneCell).isPresent()) {
            return false;
        }
        if (type.isPresent()) {
            dragStart = Aiming.cellFor(type.get(), ray, shown).orElse(null);
            Optional.ofNullable(dragStart).ifPresent(start -> markArea(start, start, shown));
        } else if (next == NextTap.SELECTS || next == NextTap.MOVES) {
            Aiming.floor(ray, shown)
                    .map(cell -> Subject.at(cell, shown.map()))
                    .filter(grabbed -> grabbed.object()
                            .filter(object -> CardOffers.isMovable(object, controller.screen()))
                            .isPresent())
                    .ifPresent(grabbed -> {
                        takeUp(grabbed);
                        dragStart = grabbed.cell();
                        cursor = dragStart;
                    });
        }
        return dragStart != null;
    }

    public void dragTo(Ray ray) {
        current().ifPresent(shown -> {
            Cell start = dragStart;
            if (start != null && tool().isPresent()) {
                Aiming.corner(ray, shown).ifPresent(corner -> markArea(start, corner, shown));
            } else if (start != null) {
                cursor = Aiming.floor(ray, shown).orElse(start);
            }
        });
    }

    public void endDrag() {
        Subject held = subject().orElse(null);
        if (dragStart != null && tool().isPresent()) {
            useTool();
        } else if (dragStart != null && held != null && cursor != null && !cursor.equals(held.cell())) {
            edits.move(held, cursor);
            deselect();
        }
        dragStart = null;
    }

    /** Does one of the things that the card offers. Those that need a sheet are left to the caller. */
    public void perform(CardAction action) {
        subject().ifPresent(selected -> {
            cursor = selected.cell();
            switch (action) {
                case MOVE -> next = NextTap.MOVES;
                case MEASURE -> next = NextTap.MEASURES;
                case SELECT_AREA -> next = NextTap.ENDS_AREA;
                case KEY -> next = NextTap.TIES_KEY;
                case UNDERNEATH -> selected.underneath().ifPresent(other -> takeUp(Subject.of(other, selected.map())));
                default -> edits.make(action, selected);
            }
        });
    }

    /** Puts any tool down, and selects a cell itself, whatever stands on it. */
    public void pointTo(Cell cell) {
        current().ifPresent(shown -> {
            tool = null;
            deselect();
            cursor = cell;
            subject = new Subject(shown.map(), Box.of(cell), Optional.empty());
        });
    }

    /** Acts as a tap on the cell that was last pointed to. */
    public void use() {
        current().map(shown -> cursor).ifPresent(this::tap);
    }

    /**
     * Points to another cell by columns, rows and levels, for keys and screen readers. It starts in the middle of the top.
     *
     * @return whether it moved
     */
    public boolean step(int east, int south, int up) {
        DisplayedMap shown = current().orElse(null);
        if (shown == null) {
            return false;
        }
        Cell from = cursor;
        Extent visible = shown.visibleExtent();
        cursor = from == null
                ? new Cell(visible.width() / 2, visible.height() / 2, shown.topLevel())
                : visible.nearest(new Cell(from.x() + east, from.y() + south, from.z() + up));
        Subject pointed = Subject.at(cursor, shown.map());
        if (next == NextTap.SELECTS) {
            subject = pointed;
        }
        Card words = Card.of(pointed, controller.screen());
        controller.tell(Captions.sentence(words.title() + ", " + words.facts().replace(" · ", ", ")));
        return !cursor.equals(from);
    }
}
