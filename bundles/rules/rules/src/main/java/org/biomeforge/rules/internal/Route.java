package org.biomeforge.rules.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Wave;
import org.biomeforge.api.solve.Weigher;

/**
 * Keeps one way that may still join two cells, and leans towards paving it. When a cell of it is lost, a detour is
 * sought from just before the first gap to anywhere after it, and there is none only if the two ends are cut apart.
 * Taking choices back only adds options, so the way stays good.
 */
final class Route implements Constraint, Weigher {
    private static final double ASTRAY_ODDS = 1e-4;
    private static final int OFF = -1;

    private final Surveyor surveyor;
    private final Paving paving;
    private final List<Integer> way = new ArrayList<>();

    /** Each cell's index in the way, or {@link #OFF}. */
    private final int[] places;

    /** The cells that were already a last resort when the way was laid through them. */
    private final BitSet accepted = new BitSet();

    private boolean laid;

    Route(Surveyor surveyor, int start, int end) {
        this.surveyor = surveyor;
        paving = surveyor.paving;
        places = new int[surveyor.grid.size()];
        Arrays.fill(places, OFF);
        replace(0, 0, List.of(start, end));
    }

    @Override
    public void narrowed(Wave wave, int cell) {
        if (places[cell] == OFF || laid && !isGap(wave, cell)) {
            return;
        }
        laid = laid || detour(wave, 0, 1) != OFF;
        int place = laid ? 1 : OFF;
        while (place != OFF && place < way.size() - 1) {
            place = isGap(wave, way.get(place)) ? detour(wave, place - 1, place + 1) : place + 1;
        }
        wave.spend(way.size());
        if (place == OFF) {
            wave.fail(cell);
        }
    }

    private boolean isGap(Wave wave, int cell) {
        return !wave.mayBe(cell, paving.passable()) || surveyor.isLastResort(wave, cell) && !accepted.get(cell);
    }

    /** Joins the way up to one place with the way from another on. Returns the place where they meet, or {@link #OFF}. */
    private int detour(Wave wave, int lastKept, int firstResumed) {
        int resumed = surveyor.search(wave, way.get(lastKept), cell -> places[cell] >= firstResumed);
        if (resumed == Grid.OUTSIDE) {
            return OFF;
        }
        List<Integer> between = new ArrayList<>();
        int cell = surveyor.before(resumed);
        for (; places[cell] == OFF || places[cell] > lastKept; cell = surveyor.before(cell)) {
            between.add(cell);
            accepted.set(cell, surveyor.isLastResort(wave, cell));
        }
        Collections.reverse(between);
        replace(places[cell] + 1, places[resumed], between);
        return places[resumed];
    }

    private void replace(int from, int to, List<Integer> cells) {
        List<Integer> old = way.subList(from, to);
        old.forEach(cell -> places[cell] = OFF);
        old.clear();
        old.addAll(cells);
        for (int place = from; place < way.size(); place++) {
            places[way.get(place)] = place;
        }
    }

    @Override
    public void weigh(Choice choice) {
        int place = places[choice.cell()];
        for (int option = 0; place != OFF && option < choice.options(); option++) {
            int variant = choice.variant(option);
            double odds = paving.passable().contains(variant) ? 1 : ASTRAY_ODDS * ASTRAY_ODDS * ASTRAY_ODDS;
            for (int side = 0; side < Side.ALL.size(); side++) {
                int other = surveyor.grid.neighbor(choice.cell(), side);
                boolean onward = other != Grid.OUTSIDE && places[other] != OFF && Math.abs(places[other] - place) == 1;
                odds *= onward && !paving.leadingOn().get(side).contains(variant) ? ASTRAY_ODDS : 1;
            }
            choice.setWeight(option, choice.weight(option) * odds);
        }
    }
}
