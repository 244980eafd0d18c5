package org.biomeforge.android.work;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Distance;

/**
 * What is said of the selection, and what it offers.
 *
 * @param note the game master's own words on it; empty for none
 */
public record Card(String title, String facts, String note, List<CardAction> actions) {
    static Card of(Subject subject, ScreenState screen) {
        List<String> facts = new ArrayList<>();
        String title = subject.object().map(Card::titleOf).orElseGet(() -> titleOfCells(subject));
        subject.object().ifPresent(object -> facts.addAll(factsOf(object, subject, screen)));
        facts.addAll(factsOfCells(subject));
        String note = subject.object()
                .map(MapObject::note)
                .orElseGet(() -> subject.room().map(Room::description).orElse(""));
        return new Card(title, String.join(" · ", facts), note, CardOffers.of(subject, screen));
    }

    static Card ofRuler(Cell from, Cell to, TileMap map) {
        String ends = "From " + map.extent().name(from) + " to " + map.extent().name(to);
        return new Card(Distance.between(map, from, to).toString(), ends, "", List.of());
    }

    private static String titleOf(MapObject object) {
        return object.label().isEmpty() ? Captions.capitalized(kindOf(object)) : object.label();
    }

    private static String kindOf(MapObject object) {
        String secrecy = object.isDoor() ? "secret " : "hidden ";
        return (object.isHidden() ? secrecy : "")
                + (object.isDoor() ? object.door() + " " : "")
                + Captions.spaced(object.kind());
    }

    private static String titleOfCells(Subject subject) {
        if (subject.isArea()) {
            return Captions.ofSize(subject.map().extent().of(subject.cells())) + " area";
        }
        Piece piece = subject.map().at(subject.cell());
        return piece.isBlank() ? "Beyond the outline" : Captions.capitalized(Captions.spaced(piece.tile()));
    }

    private static List<String> factsOf(MapObject object, Subject subject, ScreenState screen) {
        List<String> facts = new ArrayList<>(object.label().isEmpty() ? List.of() : List.of(kindOf(object)));
        // The players' copy has no ties, so there any key would seem to fit.
        if (!screen.isForPlayers() && (object.isLocked() || !subject.partners().isEmpty())) {
            facts.add(tieOf(object, subject));
        }
        screen.table().find(object.leadsTo()).ifPresent(next -> facts.add("leads to " + next.name()));
        return facts;
    }

    private static String tieOf(MapObject object, Subject subject) {
        Extent extent = subject.map().extent();
        String places = subject.partners().stream()
                .map(partner -> extent.name(partner.position()))
                .collect(Collectors.joining(" and "));
        return places.isEmpty() ? "no key fits" : (object.isDoor() ? "key at " : "opens ") + places;
    }

    private static List<String> factsOfCells(Subject subject) {
        TileMap map = subject.map();
        List<String> facts = new ArrayList<>(List.of("at " + map.extent().name(subject.cells())));
        if (!subject.isArea() && !subject.object().isPresent()) {
            facts.add(map.at(subject.cell()).passable() ? "passable" : "impassable");
        }
        if (map.extent().numbers(subject.cells()).allMatch(map.story().fog()::contains)) {
            facts.add("under fog");
        }
        subject.room().ifPresent(room -> facts.add(Captions.ofRoom(room)));
        return facts;
    }
}
