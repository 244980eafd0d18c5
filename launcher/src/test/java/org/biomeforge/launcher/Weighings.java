package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.PatternWeigher;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;
import org.biomeforge.wfc.Biomeforge;

/** What a frozen policy makes of single cells of its biome's frozen map. With all else pinned, no search decides that. */
final class Weighings implements Policy {
    private static final int MOST_CELLS = 6;
    /** Which of a cell's windows is drawn first is chance, so a few seeds are tried. */
    private static final int SEEDS = 4;

    private final Policy policy;
    private final SortedSet<String> facts = new TreeSet<>();
    private int free;
    private boolean asked;

    private Weighings(Policy policy) {
        this.policy = policy;
    }

    /** @param policy its id ends with its biome's */
    static SortedSet<String> of(Policy policy, Engine engine) {
        String name = policy.id().substring(policy.id().lastIndexOf('-') + 1);
        Biome biome = engine.biome(Promises.FROZEN.resolve("biomes/" + name).toString());
        TileMap map = engine.open(Promises.FROZEN.resolve("maps/" + name + ".json"));
        assertThat(policy.misfit(biome)).isEmpty();
        Weighings weighings = new Weighings(policy);
        Engine spying = Biomeforge.load(weighings);
        for (int cell = map.grid().size() / 2, found = 0; cell < map.grid().size() && found < MOST_CELLS; cell++) {
            found += weighings.weigh(cell, map, biome, spying) ? 1 : 0;
        }
        assertThat(weighings.facts).hasSizeGreaterThan(1);
        return weighings.facts;
    }

    /** Says whether the cell left a choice. */
    private boolean weigh(int cell, TileMap map, Biome biome, Engine engine) {
        free = cell;
        List<Pin> pins = IntStream.range(0, map.grid().size())
                .filter(other -> other != cell)
                .mapToObj(other -> new Pin(
                        map.grid().x(other), map.grid().y(other), map.at(other).tile()))
                .toList();
        Request.Builder request =
                Request.of(biome).size(map.width(), map.height()).pins(pins).policy(id());
        for (int seed = 0; seed < SEEDS && (seed == 0 || asked); seed++) {
            asked = false;
            engine.generate(request.seed("" + seed).build());
        }
        return asked;
    }

    @Override
    public String id() {
        return "spy";
    }

    @Override
    public Weigher begin(Setting setting) {
        Weigher inner = policy.begin(setting);
        PatternWeigher noting = choice -> {
            inner.weigh(choice);
            if (!asked) {
                asked = true;
                double total = IntStream.range(0, choice.options())
                        .mapToDouble(choice::weight)
                        .sum();
                for (int option = 0; option < choice.options(); option++) {
                    long odds = Math.round(100_000 * choice.weight(option) / total);
                    facts.add("cell, choice, variant, odds in 100,000: "
                            + Facts.words(free, choice.cell(), choice.variant(option), odds));
                }
            }
        };
        return inner instanceof PatternWeigher ? noting : noting::weigh;
    }
}
