package org.biomeforge.android.work;

import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.Topology;
import org.biomeforge.edit.Details;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.Selection;

/** Changes what is selected: freely for the game master, and in the players' view by their rules. */
final class SubjectEdits {
    private final AppController controller;
    private final ToolOptions options;

    SubjectEdits(AppController controller, ToolOptions options) {
        this.controller = controller;
        this.options = options;
    }

    /** @throws IllegalArgumentException for an action that needs another tap or a sheet */
    void make(CardAction action, Subject subject) {
        switch (action) {
            case OPEN -> useDoor(EditType.OPEN, subject);
            case SHUT -> useDoor(EditType.SHUT, subject);
            case LOCK -> setDoor(DoorState.LOCKED, subject);
            case UNLOCK -> setDoor(DoorState.SHUT, subject);
            case GO_UP -> climb(Topology.UP, subject);
            case GO_DOWN -> climb(Topology.DOWN, subject);
            case REROLL -> controller.edit(options.toSpec(EditType.REROLL, subject.cells()));
            case UNCOVER_ROOM -> controller.edit(subject.toSpec(EditType.ROOM));
            case HIDE, REVEAL, REMOVE, CLEAR, BLOCK, LOOK, FOG, UNFOG ->
                controller.edit(subject.toSpec(EditType.valueOf(action.name())));
            case PING -> controller.ping(subject.cell());
            default -> throw new IllegalArgumentException(action + " is not made at once");
        }
    }

    private void setDoor(DoorState state, Subject door) {
        controller.edit(door.toSpec(EditType.SET).withDetails(new Details().door(state)));
    }

    private void useDoor(EditType type, Subject door) {
        ScreenState screen = controller.screen();
        if (screen.isForPlayers()) {
            CardOffers.nearestHero(door, screen).ifPresent(hero -> controller.play(hero.id(), door.toSpec(type)));
        } else {
            controller.edit(door.toSpec(type));
        }
    }

    /** The cut goes along. On a server, a player's follows their hero by itself. */
    private void climb(int direction, Subject figure) {
        Cell to = figure.map().topology().neighbor(figure.cell(), direction);
        ScreenState screen = controller.screen();
        if (!screen.isPlayer()) {
            screen.displayed().ifPresent(displayed -> controller.moveCutaway(to.z() - displayed.topLevel()));
        }
        move(figure, to);
    }

    void move(Subject moved, Cell to) {
        EditSpec spec = moved.toSpec(EditType.MOVE).withTo(Selection.of(to));
        if (controller.screen().isForPlayers()) {
            moved.object().ifPresent(hero -> controller.play(hero.id(), spec));
        } else {
            controller.edit(spec);
        }
    }
}
