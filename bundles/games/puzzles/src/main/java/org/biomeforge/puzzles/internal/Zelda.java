package org.biomeforge.puzzles.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.solve.Game;
import org.biomeforge.api.solve.Verdict;
import org.osgi.service.component.annotations.Component;

/** The game {@code zelda}: fetch the key and reach the door, with enemies about. Its glyphs are those of GVGAI. */
@Component(service = Game.class)
@ServiceProvider(value = Game.class, resolution = Resolution.OPTIONAL)
public final class Zelda extends PuzzleGame {
    static final int PLAYER = 2;
    static final int KEY = 3;
    static final int DOOR = 4;
    static final int ENEMY = 5;

    static final int LEAST_ENEMIES = 2;
    static final int MOST_ENEMIES = 5;
    static final int SAFE_DISTANCE = 4;
    static final int LONG_PATH = 16;

    static final String NEAREST_ENEMY = "nearestEnemy";
    static final String PATH = "path";

    public Zelda() {
        super(
                "zelda",
                new Role("a player", "A"),
                new Role("a key", "+"),
                new Role("a door", "g"),
                new Role("an enemy", "123"));
    }

    @Override
    Referee referee(RoleLayers level) {
        return new ZeldaReferee(level);
    }

    @Override
    public List<Clause> rules(Biome biome) {
        return List.of(
                count(PLAYER, 1, 1, biome),
                count(KEY, 1, 1, biome),
                count(DOOR, 1, 1, biome),
                count(ENEMY, LEAST_ENEMIES, MOST_ENEMIES, biome));
    }

    @Override
    public boolean isGoal(Verdict start, Verdict now) {
        return now.isPlayable() && now.measure(NEAREST_ENEMY) >= SAFE_DISTANCE && now.measure(PATH) >= LONG_PATH;
    }
}
