package org.biomeforge.adventure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.review.Flood;

/**
 * Makes a quest of a bare map. The spawn and the exit go to the far ends of its largest region, and a chooser is asked
 * about each cell in turn, outward from the spawn. It is never offered a hazard that the safest way could not survive,
 * so the quest can always be finished.
 */
public final class QuestBuilder {
    public static final int SIZE = HazardFeatures.SIZE;

    /** Nothing, a trap or a monster. */
    public static final int ACTIONS = 3;

    private static final List<String> KINDS = List.of("", MapObject.TRAP, MapObject.MONSTER);
    private static final double[] ODDS = {0.94, 0.03, 0.03};
    private static final int SAFE_STEPS = 4;
    private static final int ENOUGH_STEPS = 16;

    private final Quest quest;
    private final List<MapObject> objects = new ArrayList<>();

    private QuestBuilder(Quest quest) {
        this.quest = quest;
        objects.add(at(quest.spawn, MapObject.SPAWN));
        objects.add(at(quest.exit, MapObject.EXIT));
    }

    /** A shorter walk than this would be no quest. */
    public static int fewestSteps(Grid grid) {
        return Math.max(1, Math.min(ENOUGH_STEPS, (int) (Math.sqrt(grid.area()) * 2 / 3)));
    }

    /** @return empty if the far ends are not {@link #fewestSteps} apart */
    public static Optional<QuestBuilder> of(TileMap map, double difficulty, long seed, ActionChooser chooser) {
        Grid grid = map.grid();
        Flood flood = new Flood(grid);
        BitSet ground = largestRegion(map, flood);
        if (ground.isEmpty()) {
            return Optional.empty();
        }
        int one = flood.run(IntStream.of(ground.nextSetBit(0)), ground::get).furthest();
        int other = flood.run(IntStream.of(one), ground::get).furthest();
        if (flood.stepsTo(other) < fewestSteps(grid)) {
            return Optional.empty();
        }
        QuestBuilder builder = new QuestBuilder(
                Seeds.at(seed, 0) < 0 ? new Quest(grid, ground, one, other) : new Quest(grid, ground, other, one));
        builder.placeHazards(difficulty, chooser);
        return Optional.of(builder);
    }

    private static BitSet largestRegion(TileMap map, Flood flood) {
        BitSet left = new BitSet();
        IntStream.range(0, map.width() * map.height())
                .filter(cell -> map.at(cell).passable())
                .forEach(left::set);
        int[] largest = {};
        while (left.cardinality() > largest.length) {
            int[] region = flood.run(IntStream.of(left.nextSetBit(0)), left::get)
                    .cells()
                    .toArray();
            IntStream.of(region).forEach(left::clear);
            largest = region.length > largest.length ? region : largest;
        }
        BitSet ground = new BitSet();
        IntStream.of(largest).forEach(ground::set);
        return ground;
    }

    private void placeHazards(double difficulty, ActionChooser chooser) {
        Flood fromSpawn = new Flood(quest.grid).run(IntStream.of(quest.spawn), quest.ground::get);
        HazardFeatures features = new HazardFeatures(quest, fromSpawn, difficulty);
        SafestRoute way = quest.safestRoute().get();
        double[] odds = ODDS.clone();
        for (int cell : fromSpawn.cells().toArray()) {
            features.pass(cell);
            if (fromSpawn.stepsTo(cell) <= SAFE_STEPS || cell == quest.exit || isBesideHazard(cell)) {
                continue;
            }
            for (int action = 1; action < ACTIONS; action++) {
                boolean bars = way.treads(cell) && way.harm() + Quest.harmOf(KINDS.get(action)) >= Quest.HEALTH;
                odds[action] = bars ? 0 : ODDS[action];
            }
            int action = odds[1] == 0 ? 0 : chooser.choose(features.look(cell, way), odds);
            if (action > 0) {
                MapObject hazard = at(cell, KINDS.get(action));
                objects.add(hazard);
                quest.add(hazard);
                features.placed(cell);
                way = way.treads(cell) ? quest.safestRoute().get() : way;
            }
        }
    }

    private boolean isBesideHazard(int cell) {
        for (int side = 0; side < Quest.SIDES; side++) {
            int beside = quest.grid.neighbor(cell, side);
            if (beside != Grid.OUTSIDE && quest.harms[beside] > 0) {
                return true;
            }
        }
        return false;
    }

    private MapObject at(int cell, String kind) {
        return new MapObject(kind, quest.grid.x(cell), quest.grid.y(cell)).withHidden(kind.equals(MapObject.TRAP));
    }

    public Quest quest() {
        return quest;
    }

    /** The spawn, the exit and the hazards. */
    public List<MapObject> objects() {
        return List.copyOf(objects);
    }
}
