package org.biomeforge.puzzles.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.solve.Game;
import org.biomeforge.api.solve.Verdict;
import org.osgi.service.component.annotations.Component;

/** The game {@code sokoban}: push each crate onto a target. Nothing starts on a target. */
@Component(service = Game.class)
@ServiceProvider(value = Game.class, resolution = Resolution.OPTIONAL)
public final class Sokoban extends PuzzleGame {
    static final int PLAYER = 2;
    static final int CRATE = 3;
    static final int TARGET = 4;

    static final int MOST_CRATES = 3;
    static final int LONG_SOLUTION = 18;

    static final String MOVES = "moves";

    public Sokoban() {
        super("sokoban", new Role("a player", "@"), new Role("a crate", "$"), new Role("a target", "."));
    }

    @Override
    Referee referee(RoleLayers level) {
        return new SokobanReferee(level);
    }

    @Override
    public List<Clause> rules(Biome biome) {
        return List.of(
                count(PLAYER, 1, 1, biome), count(CRATE, 1, MOST_CRATES, biome), count(TARGET, 1, MOST_CRATES, biome));
    }

    /** On a larger level, the search runs out of positions before three crates are home. */
    @Override
    public int mostEditedCells() {
        return 7 * 7;
    }

    @Override
    public boolean isGoal(Verdict start, Verdict now) {
        return now.measure(MOVES) >= LONG_SOLUTION;
    }
}
