package org.biomeforge.runner.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Game;
import org.osgi.service.component.annotations.Component;

/** The game {@code lode-runner}, with no digging and with enemies ignored. Tiles are known by their glyphs. */
@Component
@ServiceProvider(value = Game.class, resolution = Resolution.OPTIONAL)
public final class LodeRunner implements Game {
    @Override
    public String id() {
        return "lode-runner";
    }

    @Override
    public Referee referee(Biome biome, Grid grid) {
        tilesShown(LodeRunnerReferee.GOLD, "gold", biome);
        char[] glyphs = new char[biome.variants().size()];
        for (int variant = 0; variant < glyphs.length; variant++) {
            glyphs[variant] = biome.variants().get(variant).look().glyph().charAt(0);
        }
        return new LodeRunnerReferee(glyphs, grid);
    }

    @Override
    public List<Clause> rules(Biome biome) {
        return List.of(Clause.of("count")
                .with(Clause.UNNAMED, tilesShown(LodeRunnerReferee.SPAWN, "a spawn", biome))
                .with("min", 1)
                .with("max", 1));
    }

    private Object[] tilesShown(char glyph, String role, Biome biome) {
        Object[] names = biome.variants().stream()
                .filter(variant -> variant.look().glyph().charAt(0) == glyph)
                .map(variant -> variant.tile().name())
                .distinct()
                .toArray();
        if (names.length == 0) {
            throw new InputException("the game " + id() + " needs " + role + ": a tile with the glyph " + glyph);
        }
        return names;
    }
}
