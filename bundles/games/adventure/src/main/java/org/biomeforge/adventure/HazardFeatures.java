package org.biomeforge.adventure;

import org.biomeforge.api.map.Grid;
import org.biomeforge.api.review.Flood;

/** What the Generator sees of a cell that may get a hazard. No value grows with the map, so it serves any size. */
final class HazardFeatures {
    static final int SIZE = 24;

    /** A cell is on a likely way if going through it adds no more steps than this. */
    private static final int LIKELY_DETOUR = 2;

    private static final float USUAL_WAY = 30;

    private final Quest quest;
    private final Flood fromSpawn;
    private final float dial;

    /** For each distance from the spawn, how many cells are on a likely way. */
    private final int[] widths;

    private final float[] observation = new float[SIZE];
    private final float[] exposure = new float[2];
    private float narrowsInAll;
    private float narrowsPassed;
    private int passed;
    private int hazards;
    private int harmAside;

    HazardFeatures(Quest quest, Flood fromSpawn, double difficulty) {
        this.quest = quest;
        this.fromSpawn = fromSpawn;
        dial = (float) (1 - 2 * difficulty);
        widths = new int[fromSpawn.stepsTo(fromSpawn.furthest()) + 1];
        int[] cells = fromSpawn.cells().toArray();
        for (int cell : cells) {
            widths[fromSpawn.stepsTo(cell)] += detour(cell) <= LIKELY_DETOUR ? 1 : 0;
        }
        for (int cell : cells) {
            narrowsInAll += narrowness(cell) * narrowness(cell);
        }
    }

    private int detour(int cell) {
        return fromSpawn.stepsTo(cell) + quest.toExit.stepsTo(cell) - quest.shortestWay();
    }

    /** Roughly the chance that a player on a likely way treads the cell. */
    private float narrowness(int cell) {
        return detour(cell) <= LIKELY_DETOUR ? 1f / widths[fromSpawn.stepsTo(cell)] : 0;
    }

    /** Is told of every cell, in order. */
    void pass(int cell) {
        passed++;
        narrowsPassed += narrowness(cell) * narrowness(cell);
    }

    void placed(int cell) {
        hazards++;
        exposure[quest.hidden.get(cell) ? 0 : 1] += narrowness(cell);
        harmAside += detour(cell) > LIKELY_DETOUR ? quest.harms[cell] : 0;
    }

    float[] look(int cell, SafestRoute safest) {
        float way = quest.shortestWay();
        int i = 0;
        observation[i++] = 2 * dial;
        observation[i++] = 2 * Math.max(0, dial - 0.5f);
        observation[i++] = 2 * Math.max(0, -dial - 0.5f);
        observation[i++] = (float) passed / fromSpawn.count();
        observation[i++] = narrowsPassed / narrowsInAll;
        observation[i++] = softened((narrowsInAll - narrowsPassed) / 10);
        observation[i++] = softened(way / USUAL_WAY);
        observation[i++] = quest.directDistance(quest.spawn) / way;
        observation[i++] = softened(fromSpawn.count() / way / 4);
        observation[i++] = safest.harm() / 2f;
        observation[i++] = safest.harm() == Quest.HEALTH - 1 ? 1 : 0;
        observation[i++] = softened(exposure[0] / 2);
        observation[i++] = softened(exposure[1]);
        observation[i++] = softened(harmAside / 6f);
        observation[i++] = softened(10f * hazards / (passed + USUAL_WAY));
        observation[i++] = safest.treads(cell) ? 1 : 0;
        observation[i++] = detour(cell) == 0 ? 1 : 0;
        observation[i++] = softened(detour(cell) / 6f);
        observation[i++] = 2 * narrowness(cell);
        observation[i++] = softened(quest.toExit.stepsTo(cell) / 6f);
        observation[i++] = softened((quest.toExit.stepsTo(cell) - quest.directDistance(cell)) / 6f);
        describeSurroundings(cell, i);
        return observation;
    }

    private void describeSurroundings(int cell, int start) {
        int open = 0;
        int hazardsNear = 0;
        boolean lures = false;
        for (int side = 0; side < Quest.SIDES; side++) {
            int beside = quest.grid.neighbor(cell, side);
            if (beside != Grid.OUTSIDE && quest.ground.get(beside)) {
                open++;
                lures |= fromSpawn.stepsTo(beside) < fromSpawn.stepsTo(cell)
                        && quest.directDistance(beside) > quest.directDistance(cell);
                for (int onward = 0; onward < Quest.SIDES; onward++) {
                    int near = quest.grid.neighbor(beside, onward);
                    hazardsNear += near != Grid.OUTSIDE && quest.harms[near] > 0 ? 1 : 0;
                }
            }
        }
        observation[start] = open / 2f - 1;
        observation[start + 1] = softened(hazardsNear / 2f);
        observation[start + 2] = lures ? 1 : 0;
    }

    /** From 0 toward 2, and 1 for 1. */
    private static float softened(float value) {
        float positive = Math.max(0, value);
        return 2 * positive / (1 + positive);
    }
}
