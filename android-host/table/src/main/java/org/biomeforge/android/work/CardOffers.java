package org.biomeforge.android.work;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;

/** Chooses what this user can do with what is selected. The likeliest comes first. */
final class CardOffers {
    private final Subject subject;
    private final TileMap map;
    private final ScreenState screen;
    private final List<CardAction> actions = new ArrayList<>();

    private CardOffers(Subject subject, ScreenState screen) {
        this.subject = subject;
        this.screen = screen;
        map = subject.map();
    }

    static List<CardAction> of(Subject subject, ScreenState screen) {
        CardOffers offers = new CardOffers(subject, screen);
        if (screen.isForPlayers()) {
            offers.forPlayers();
        } else if (subject.object().isPresent()) {
            offers.forObject(subject.object().get());
        } else if (subject.isArea()) {
            offers.forArea();
        } else {
            offers.forCell();
        }
        offers.offer(CardAction.PING, !subject.isArea() && screen.table().role() != TableState.Role.OWNER);
        return offers.actions;
    }

    /** Whether a tap takes it up, to be put down by the next. */
    static boolean isMovable(MapObject object, ScreenState screen) {
        if (!screen.isForPlayers()) {
            return object.isFigure();
        }
        return object.isHero()
                && (screen.table().role() == TableState.Role.OWNER
                        || screen.isPlayer()
                                && object.id().equals(screen.table().heroId()));
    }

    /** Of the heroes that a player may move, the nearest to a cell. */
    static Optional<MapObject> nearestHero(Subject subject, ScreenState screen) {
        TileMap map = subject.map();
        int cell = map.extent().number(subject.cell());
        return map.story().objects().stream()
                .filter(object -> isMovable(object, screen))
                .min(Comparator.comparingInt(hero -> hero.cells(map)
                        .map(own -> map.grid().distance(own, cell))
                        .min()
                        .orElse(0)));
    }

    private void offer(CardAction action, boolean applies) {
        if (applies) {
            actions.add(action);
        }
    }

    private void forPlayers() {
        subject.object().filter(object -> isMovable(object, screen)).ifPresent(hero -> forStairs());
        subject.object()
                .filter(object -> object.isDoor() && !object.isLocked())
                .filter(door -> nearestHero(subject, screen).isPresent())
                .ifPresent(this::forOpening);
        actions.add(CardAction.MEASURE);
    }

    private void forOpening(MapObject door) {
        actions.add(door.door() == DoorState.OPEN ? CardAction.SHUT : CardAction.OPEN);
    }

    private void forStairs() {
        Cell cell = subject.cell();
        offer(
                CardAction.GO_UP,
                cell.z() + 1 < map.extent().levels() && map.at(cell).climbable());
        offer(
                CardAction.GO_DOWN,
                cell.z() > 0
                        && map.at(map.topology().neighbor(cell, Topology.DOWN)).climbable());
    }

    private void forObject(MapObject object) {
        if (object.isDoor()) {
            forOpening(object);
            actions.add(object.isLocked() ? CardAction.UNLOCK : CardAction.LOCK);
            actions.add(CardAction.KEY);
        }
        if (object.isFigure()) {
            forStairs();
        }
        boolean leadsOn = !subject.leadsTo().equals(screen.table().mapId())
                && screen.table().find(subject.leadsTo()).isPresent();
        offer(CardAction.TRAVEL, leadsOn && map.story().objects().stream().anyMatch(MapObject::isHero));
        actions.add(CardAction.DETAILS);
        actions.add(object.isHidden() ? CardAction.REVEAL : CardAction.HIDE);
        offer(CardAction.MOVE, !object.isFigure());
        actions.add(CardAction.REMOVE);
        offer(CardAction.MEASURE, !object.isDoor());
        offer(CardAction.UNDERNEATH, subject.underneath().isPresent());
    }

    private void forCell() {
        boolean isUseful =
                map.at(subject.cell()).passable() && !map.story().fog().isEmpty();
        offer(CardAction.LOOK, isUseful);
        offer(CardAction.UNCOVER_ROOM, isUseful);
        forFog();
        offer(CardAction.DESCRIBE_ROOM, subject.room().isPresent());
        actions.add(CardAction.MEASURE);
        actions.add(CardAction.SELECT_AREA);
    }

    private void forFog() {
        offer(
                CardAction.FOG,
                !map.extent().numbers(subject.cells()).allMatch(map.story().fog()::contains));
        offer(
                CardAction.UNFOG,
                map.extent().numbers(subject.cells()).anyMatch(map.story().fog()::contains));
    }

    private void forArea() {
        List<MapObject> objects = map.story().objects().stream()
                .filter(object -> subject.cells().contains(object.position()))
                .collect(Collectors.toList());
        actions.add(CardAction.DESCRIBE_ROOM);
        offer(CardAction.HIDE, !objects.stream().allMatch(MapObject::isHidden));
        offer(CardAction.REVEAL, objects.stream().anyMatch(MapObject::isHidden));
        offer(CardAction.REMOVE, !objects.isEmpty());
        forFog();
        Stream.of(CardAction.REROLL, CardAction.CLEAR, CardAction.BLOCK).forEach(actions::add);
    }
}
