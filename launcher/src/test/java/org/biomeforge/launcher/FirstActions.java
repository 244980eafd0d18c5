package org.biomeforge.launcher;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.learned.pcgrl.ActionSpace;
import org.biomeforge.learned.pcgrl.EditState;
import org.biomeforge.learned.pcgrl.PcgrlAgent;
import org.biomeforge.learned.pcgrl.PcgrlProblem;

/** How a frozen PCGRL agent would begin on its biome's frozen map. */
final class FirstActions {
    private FirstActions() {}

    static List<String> of(PcgrlAgent agent, Engine engine) {
        Biome biome = engine.biome(Promises.FROZEN.resolve("biomes/maze").toString());
        TileMap map = engine.open(Promises.FROZEN.resolve("maps/maze.json"));
        PcgrlProblem problem = new PcgrlProblem(engine.catalog(), biome, agent.vocabulary(), map.width(), map.height());
        int[] cells = IntStream.range(0, problem.cells())
                .map(cell -> agent.vocabulary().names().indexOf(map.at(cell).tile()))
                .toArray();
        EditState state = new EditState(problem, problem.newReferee(), cells, new BitSet(), cells.length);
        ActionSpace actions = agent.representation().begin(state, new Random(0));
        double[] odds = actions.legal();
        agent.newWeigher(problem).weigh(actions, odds);
        double total = Arrays.stream(odds).sum();
        return IntStream.range(0, odds.length)
                .mapToObj(action -> "action, odds in 100,000: " + action + " " + Math.round(1e5 * odds[action] / total))
                .toList();
    }
}
