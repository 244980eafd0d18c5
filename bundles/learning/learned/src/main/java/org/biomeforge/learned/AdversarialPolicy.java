package org.biomeforge.learned;

import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.biomeforge.adventure.Chooser;
import org.biomeforge.adventure.Play;
import org.biomeforge.adventure.Player;
import org.biomeforge.adventure.Quest;
import org.biomeforge.adventure.Solver;
import org.biomeforge.adventure.Staging;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.Furnisher;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;

/** A trained pair (Gisslén 2021): a Generator that weighs tiles and places hazards by the dial, and its Solver. */
final class AdversarialPolicy implements Policy, Furnisher, Player {
    private final String id;
    private final Roster roster;
    private final Network tiles;
    private final Network hazards;
    private final Solver solver;

    AdversarialPolicy(String id, Roster roster, Safetensors weights) {
        this.id = id;
        this.roster = roster;
        tiles = Role.TILES.network(Role.TILES.partOf(weights), roster);
        hazards = Role.HAZARDS.network(Role.HAZARDS.partOf(weights), roster);
        solver = new Solver(Role.SOLVER.network(Role.SOLVER.partOf(weights), roster)::newRunner);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Optional<String> misfit(Biome biome) {
        return roster.misfit(biome);
    }

    @Override
    public boolean hasDial() {
        return true;
    }

    @Override
    public Weigher begin(Setting setting) {
        Quest.checkSize(setting.grid().width(), setting.grid().height());
        return new DialSight(setting, roster).weighingBy(tiles.newRunner());
    }

    @Override
    public List<MapObject> furnish(TileMap map, Request request) {
        long seed = Seeds.of("hazards " + request.seed());
        return Staging.of(map, request.difficulty(), seed, Chooser.drawing(hazards.newRunner(), seed))
                .orElseThrow(() -> new NoMapException(
                        false,
                        "room for a spawn and an exit",
                        "no map was found with room for a spawn and an exit " + Staging.fewestSteps(map.grid())
                                + " or more steps apart; try a larger size, or fewer pins and rules"))
                .objects();
    }

    @Override
    public IntSupplier begin(Play play, long seed) {
        return solver.begin(play, seed);
    }
}
