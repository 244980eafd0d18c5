package org.biomeforge.learned;

import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.biomeforge.adventure.ActionChooser;
import org.biomeforge.adventure.LearnedPlayer;
import org.biomeforge.adventure.Player;
import org.biomeforge.adventure.Playthrough;
import org.biomeforge.adventure.Quest;
import org.biomeforge.adventure.QuestBuilder;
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
    private final TileVocabulary vocabulary;
    private final NeuralNetwork tiles;
    private final NeuralNetwork hazards;
    private final LearnedPlayer solver;

    AdversarialPolicy(String id, TileVocabulary vocabulary, Safetensors weights) {
        this.id = id;
        this.vocabulary = vocabulary;
        tiles = AdversarialRole.TILES.network(AdversarialRole.TILES.partOf(weights), vocabulary);
        hazards = AdversarialRole.HAZARDS.network(AdversarialRole.HAZARDS.partOf(weights), vocabulary);
        solver = new LearnedPlayer(
                AdversarialRole.SOLVER.network(AdversarialRole.SOLVER.partOf(weights), vocabulary)::newRunner);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Optional<String> misfit(Biome biome) {
        return vocabulary.misfit(biome);
    }

    @Override
    public boolean hasDial() {
        return true;
    }

    @Override
    public Weigher begin(Setting setting) {
        Quest.checkSize(setting.grid().width(), setting.grid().height());
        return new DifficultyFeatures(setting, vocabulary).weighingBy(tiles.newRunner());
    }

    @Override
    public List<MapObject> furnish(TileMap map, Request request) {
        long seed = Seeds.of("hazards " + request.seed());
        return QuestBuilder.of(map, request.difficulty(), seed, ActionChooser.drawing(hazards.newRunner(), seed))
                .orElseThrow(() -> new NoMapException(
                        false,
                        "room for a spawn and an exit",
                        "no map was found with room for a spawn and an exit " + QuestBuilder.fewestSteps(map.grid())
                                + " or more steps apart; try a larger size, or fewer pins and rules"))
                .objects();
    }

    @Override
    public IntSupplier begin(Playthrough play, long seed) {
        return solver.begin(play, seed);
    }
}
