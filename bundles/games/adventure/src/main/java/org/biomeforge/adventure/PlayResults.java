package org.biomeforge.adventure;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntSupplier;
import org.biomeforge.api.map.Seeds;

/**
 * What came of a player's attempts at one quest.
 *
 * @param progress the mean of {@link Playthrough#progress}
 * @param deaths the cell of each death
 * @param timeOuts where it stood each time that the time ran out
 */
public record PlayResults(int plays, double progress, List<Integer> deaths, List<Integer> timeOuts) {
    /** @throws CancellationException if the thread is interrupted */
    public static PlayResults of(Quest quest, Player player, int plays, long seed) {
        List<Integer> deaths = new ArrayList<>();
        List<Integer> timeOuts = new ArrayList<>();
        double progress = 0;
        for (int attempt = 0; attempt < plays; attempt++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the play-test was cancelled");
            }
            Playthrough play = new Playthrough(quest, Seeds.at(seed, 2L * attempt));
            IntSupplier moves = player.begin(play, Seeds.at(seed, 2L * attempt + 1));
            while (!play.isOver()) {
                play.move(moves.getAsInt());
            }
            progress += play.progress();
            if (!play.isWon()) {
                (play.health() == 0 ? deaths : timeOuts).add(play.cell());
            }
        }
        return new PlayResults(plays, progress / plays, List.copyOf(deaths), List.copyOf(timeOuts));
    }

    /** The share of the plays that were won. */
    public double success() {
        return (double) (plays - deaths.size() - timeOuts.size()) / plays;
    }
}
