package org.biomeforge.launcher;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.learned.pcgrl.DesignProblem;
import org.biomeforge.learned.pcgrl.Designer;
import org.biomeforge.learned.pcgrl.Draft;
import org.biomeforge.learned.pcgrl.Hand;
import org.biomeforge.learned.pcgrl.Representation;

/** How a frozen PCGRL agent would begin on its biome's frozen map. */
final class FirstActions {
    private FirstActions() {}

    static List<String> of(Designer designer, Engine engine) {
        Biome biome = engine.biome(Promises.FROZEN.resolve("biomes/maze").toString());
        TileMap map = engine.open(Promises.FROZEN.resolve("maps/maze.json"));
        DesignProblem problem =
                new DesignProblem(engine.catalog(), biome, designer.roster(), map.width(), map.height());
        int[] cells = IntStream.range(0, problem.cells())
                .map(cell -> designer.roster().names().indexOf(map.at(cell).tile()))
                .toArray();
        Draft draft = new Draft(problem, problem.newReferee(), cells, new BitSet(), cells.length);
        Hand hand = Stream.of(Representation.values())
                .filter(representation -> representation.id().equals(designer.generator()))
                .findFirst()
                .orElseThrow()
                .begin(draft, new Random(0));
        double[] odds = hand.legal();
        designer.newMind(problem).lean(hand, odds);
        double total = Arrays.stream(odds).sum();
        return IntStream.range(0, odds.length)
                .mapToObj(action -> "action, odds in 100,000: " + action + " " + Math.round(1e5 * odds[action] / total))
                .toList();
    }
}
