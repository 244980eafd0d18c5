package org.biomeforge.sketch.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.review.Flood;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Plan;
import org.biomeforge.api.solve.Wave;
import org.biomeforge.api.solve.WaveView;
import org.biomeforge.api.solve.Weigher;

/**
 * Makes a sketch's odds show in the map. Multiplying weights is not enough, since a tile is often ruled out of a cell by
 * choices nearby, before its odds have had a say. So a choice is weighed by the marked cells that it would close to their
 * favoured tiles, and the more so the further each patch of a mark has fallen behind its share.
 */
public final class OddsSteering implements Constraint, Weigher {
    private static final OddsTally[] UNSTEERED = {};

    private final Grid grid;
    private final VariantSet everyVariant;
    private final OddsTally[][] talliesAt;

    /** For each cell, a bit for each of its tallies that counts it as won, and as lost. */
    private final byte[] won;

    private final byte[] lost;
    private final double[] penalties;
    private final Surroundings surroundings;
    private final int[] cellsNearby;

    private OddsSteering(Plan plan, IntFunction<Mark> marks) {
        grid = plan.grid();
        everyVariant = plan.biome().select(variant -> true);
        talliesAt = new OddsTally[grid.size()][];
        Arrays.fill(talliesAt, UNSTEERED);
        won = new byte[grid.size()];
        lost = new byte[grid.size()];
        penalties = new double[plan.biome().variants().size()];
        surroundings = new Surroundings(plan.biome());
        Map<VariantSet, List<VariantSet>> room = new HashMap<>();
        Flood patch = new Flood(grid);
        for (int cell = 0; cell < grid.size(); cell++) {
            Mark mark = marks.apply(cell);
            if (talliesAt[cell] == UNSTEERED && !mark.favored().isEmpty()) {
                List<OddsTally> tallies = new ArrayList<>();
                for (FavoredTiles favored : mark.favored()) {
                    tallies.add(new OddsTally(
                            favored, room.computeIfAbsent(favored.members(), surroundings::leavingRoomFor)));
                }
                OddsTally[] shared = tallies.toArray(UNSTEERED);
                patch.run(IntStream.of(cell), other -> marks.apply(other) == mark)
                        .cells()
                        .forEach(member -> talliesAt[member] = shared);
            }
        }
        cellsNearby = new int[room.values().stream().mapToInt(List::size).max().orElse(1)];
    }

    /** Adds the leanings of a sketch to a plan. */
    public static void addTo(Plan plan, IntFunction<Mark> marks) {
        plan.prefer(choice -> {
            Mark mark = marks.apply(choice.cell());
            if (mark.favorsAny()) {
                restoreFavored(choice, mark.favored().get(0).members(), plan.biome());
            }
            mark.weigh(choice);
        });
        if (IntStream.range(0, plan.grid().size())
                .anyMatch(cell -> !marks.apply(cell).favored().isEmpty())) {
            OddsSteering steering = new OddsSteering(plan, marks);
            plan.require("the sketch's odds", steering);
            plan.prefer(steering);
        }
    }

    /** A path strategy may have taken all chance from a tile, but the user's own wish for it counts for more. */
    private static void restoreFavored(Choice choice, VariantSet favored, Biome biome) {
        for (int option = 0; option < choice.options(); option++) {
            int variant = choice.variant(option);
            if (choice.weight(option) == 0 && favored.contains(variant)) {
                choice.setWeight(option, biome.variants().get(variant).weight());
            }
        }
    }

    @Override
    public void narrowed(Wave wave, int cell) {
        int lostBefore = lost[cell];
        update(wave, cell);
        for (int index = 0; index < talliesAt[cell].length; index++) {
            if (bit(lost[cell], index) > bit(lostBefore, index)) {
                talliesAt[cell][index].noteLoss(wave, cell);
            }
        }
    }

    @Override
    public void widened(WaveView wave, int cell) {
        update(wave, cell);
    }

    private void update(WaveView wave, int cell) {
        int nowWon = 0;
        int nowLost = 0;
        for (int index = 0; index < talliesAt[cell].length; index++) {
            OddsTally tally = talliesAt[cell][index];
            nowWon |= wave.mustBe(cell, tally.favored.members()) ? 1 << index : 0;
            nowLost |= wave.mayBe(cell, tally.favored.members()) ? 0 : 1 << index;
            tally.won += bit(nowWon, index) - bit(won[cell], index);
            tally.lost += bit(nowLost, index) - bit(lost[cell], index);
        }
        won[cell] = (byte) nowWon;
        lost[cell] = (byte) nowLost;
    }

    private static int bit(int bits, int index) {
        return (bits >> index) & 1;
    }

    @Override
    public void weigh(Choice choice) {
        Arrays.fill(penalties, 0, choice.options(), 0);
        surroundings.findMiddles(grid, choice.cell(), cellsNearby);
        OddsTally[] own = talliesAt[choice.cell()];
        penalizeNearby(choice, tallies -> tallies == own);
        for (OddsTally tally : own) {
            pardon(choice, tally.favored.members());
        }
        // A cell gives way only to patches that are as firm as its own, or a small one would be outvoted.
        double ownFirmness = firmness(own);
        penalizeNearby(choice, tallies -> tallies != own && firmness(tallies) >= ownFirmness);
        // Measured from the best option, so that no weight grows and not all of them vanish.
        double least = leastPenalty(choice, everyVariant);
        for (int option = 0; option < choice.options(); option++) {
            if (penalties[option] > least) {
                choice.setWeight(option, choice.weight(option) * StrictMath.exp(least - penalties[option]));
            }
        }
    }

    private static double firmness(OddsTally[] tallies) {
        return tallies.length == 0 ? 0 : tallies[0].firmness;
    }

    /** @param patches picks patches by their tallies, which all the cells of a patch share */
    private void penalizeNearby(Choice choice, Predicate<OddsTally[]> patches) {
        for (int place = 0; place < cellsNearby.length; place++) {
            int marked = cellsNearby[place];
            if (marked != Grid.OUTSIDE && patches.test(talliesAt[marked])) {
                penalize(choice, marked, place);
            }
        }
    }

    /** Of the options in a set that have a chance; 0 if there are none. */
    private double leastPenalty(Choice choice, VariantSet among) {
        double least = Double.POSITIVE_INFINITY;
        for (int option = 0; option < choice.options(); option++) {
            if (choice.weight(option) > 0 && among.contains(choice.variant(option))) {
                least = Math.min(least, penalties[option]);
            }
        }
        return least == Double.POSITIVE_INFINITY ? 0 : least;
    }

    /**
     * Takes off what all the cell's favoured options are charged for their own patch. Tiles that keep apart from their own kind would otherwise
     * always be put off for the next cell.
     */
    private void pardon(Choice choice, VariantSet favored) {
        double shared = leastPenalty(choice, favored);
        for (int option = 0; option < choice.options(); option++) {
            penalties[option] -= favored.contains(choice.variant(option)) ? shared : 0;
        }
    }

    /** Charges each option that would close a marked cell, which is still open, to its favoured tiles. */
    private void penalize(Choice choice, int marked, int place) {
        for (int index = 0; index < talliesAt[marked].length; index++) {
            OddsTally tally = talliesAt[marked][index];
            // In its own cell a tile's weight has been multiplied already.
            double power = tally.urgency() + (place == 0 ? 0 : tally.firmness);
            boolean isOpen = bit(won[marked] | lost[marked], index) == 0;
            if (!isOpen || power <= 0 || place >= tally.leavingRoom.size()) {
                continue;
            }
            for (int option = 0; option < choice.options(); option++) {
                if (!tally.leavingRoom.get(place).contains(choice.variant(option))) {
                    penalties[option] += power;
                }
            }
        }
    }
}
