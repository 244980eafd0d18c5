package org.biomeforge.adventure;

import java.util.BitSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Seeds;

/**
 * One attempt at a quest. A player sees what lies within three steps' walk, remembers it, and knows which way the exit
 * lies. It spots a hidden hazard in one play of two.
 */
public final class Playthrough {
    /** What {@link #seen} gives for a cell that has not been in view. */
    public static final int UNSEEN = -2;

    /** What {@link #seen} gives for a cell that cannot be entered. */
    public static final int WALL = -1;

    private static final int VIEW = 3;

    /** Stairs show another floor, so each cell in view may add one for every side. */
    private static final int MOST_IN_VIEW = (int) StrictMath.pow(Quest.SIDES + 1, VIEW);

    private final Quest quest;
    private final long seed;

    /** What {@link #seen} gives, less {@link #UNSEEN}. */
    private final byte[] memory;

    private final BitSet trodden = new BitSet();
    private final int[] lastInView;
    private final int[] inView = new int[MOST_IN_VIEW];
    private int cell;
    private int health = Quest.HEALTH;
    private int time;

    public Playthrough(Quest quest, long seed) {
        this.quest = quest;
        this.seed = seed;
        memory = new byte[quest.grid.size()];
        lastInView = new int[quest.grid.size()];
        arrive(quest.beyondStairs(quest.spawn));
    }

    /** Steps to a side, given as an ordinal. Walking into a wall only takes time. */
    public void move(int side) {
        time++;
        int next = beside(cell, side);
        if (seen(next) != WALL) {
            health -= trodden.get(next) ? 0 : quest.harms[next];
            arrive(next);
        }
    }

    private void arrive(int next) {
        cell = next;
        trodden.set(cell);
        memory[cell] = -UNSEEN;
        lastInView[cell] = time + 1;
        inView[0] = cell;
        for (int depth = 0, first = 0, count = 1; depth < VIEW; depth++) {
            for (int end = count; first < end; first++) {
                for (int side = 0; side < Quest.SIDES; side++) {
                    int beside = beside(inView[first], side);
                    if (beside != Grid.OUTSIDE && lastInView[beside] <= time && notice(beside)) {
                        inView[count++] = beside;
                    }
                }
            }
        }
    }

    /** Says whether the view goes on beyond the cell. */
    private boolean notice(int other) {
        lastInView[other] = time + 1;
        if (seen(other) == UNSEEN) {
            boolean overlooked = quest.hidden.get(other) && Seeds.at(seed, other) < 0;
            memory[other] = (byte) ((!quest.ground.get(other) ? WALL : overlooked ? 0 : quest.harms[other]) - UNSEEN);
        }
        return seen(other) != WALL;
    }

    /** The harm that the player expects on a cell, or {@link #WALL} or {@link #UNSEEN}. */
    public int seen(int other) {
        return other == Grid.OUTSIDE ? WALL : memory[other] + UNSEEN;
    }

    /** Where a step to a side of any cell ends, which is on another level if it leads onto the stairs. */
    public int beside(int from, int side) {
        return quest.beside(from, side);
    }

    public Grid grid() {
        return quest.grid;
    }

    public int cell() {
        return cell;
    }

    public int health() {
        return Math.max(0, health);
    }

    /** The steps from a cell to the exit if nothing were in the way; 0 only for the exit itself. */
    public int directDistance(int other) {
        return quest.directDistance(other);
    }

    public boolean isWon() {
        return cell == quest.exit && health > 0;
    }

    public boolean isOver() {
        return cell == quest.exit || health <= 0 || timeLeft() == 0;
    }

    /** The share of the shortest way that it has made good. It is for rewards, and no player sees it. */
    public double progress() {
        return 1 - (double) quest.toExit.stepsTo(cell) / Math.max(1, quest.shortestWay());
    }

    int timeLeft() {
        return quest.timeLimit() - time;
    }

    double timeShare() {
        return (double) time / quest.timeLimit();
    }

    boolean hasTrodden(int other) {
        return trodden.get(other);
    }
}
