package org.biomeforge.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Journey;
import org.biomeforge.operations.Operations;

/**
 * A campaign after its heroes have gone from one of its maps to another.
 *
 * @param notes what was done, in whole sentences
 */
public record Travel(Campaign campaign, List<String> notes) {
    /** @param to empty to take the exit on which a hero stands, or else the only one that leads anywhere */
    public static Travel of(Campaign campaign, CampaignMap from, Optional<CampaignMap> to, Operations operations) {
        TileMap here = from.open(operations);
        CampaignMap next = to.orElseGet(() -> campaign.find(wayOut(here, from.name())));
        if (next.id().equals(from.id())) {
            throw new InputException("the heroes cannot travel from " + from.name() + " to itself; move them instead");
        }
        Journey journey = operations.travel(here, from.id(), next.open(operations));
        List<String> notes = new ArrayList<>();
        journey.left().notes().forEach(note -> notes.add(from.name() + ": " + note));
        journey.arrived().notes().forEach(note -> notes.add(next.name() + ": " + note));
        return new Travel(
                campaign.withChanged(from.withMap(journey.left().map(), operations))
                        .withChanged(next.withMap(journey.arrived().map(), operations)),
                notes);
    }

    private static String wayOut(TileMap map, String name) {
        List<MapObject> objects = map.story().objects();
        CellSet underHeroes =
                CellSet.of(objects.stream().filter(MapObject::isHero).flatMapToInt(hero -> hero.cells(map)));
        List<MapObject> exits =
                objects.stream().filter(exit -> !exit.leadsTo().isEmpty()).collect(Collectors.toList());
        boolean anyIsTaken = exits.stream().anyMatch(exit -> underHeroes.contains(exit.cell(map.extent())));
        List<String> ways = exits.stream()
                .filter(exit -> !anyIsTaken || underHeroes.contains(exit.cell(map.extent())))
                .map(MapObject::leadsTo)
                .distinct()
                .collect(Collectors.toList());
        if (ways.size() != 1) {
            throw new InputException("say which map to travel to: the exits of " + name + " lead "
                    + (ways.isEmpty() ? "to none" : "to " + String.join(" and ", ways)));
        }
        return ways.get(0);
    }
}
