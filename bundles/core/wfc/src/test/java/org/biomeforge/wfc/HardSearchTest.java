package org.biomeforge.wfc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Side;
import org.biomeforge.testing.reference.Checker;
import org.biomeforge.testing.reference.Fixtures;
import org.junit.jupiter.api.Test;

/** One small request for each thing that guides a stuck search, with a budget that patches alone run out of. */
class HardSearchTest {
    private static final int SEEDS = 3;

    private final Engine engine = Biomeforge.load(Fixtures.extensions());

    /** Each seed's variants. */
    private List<int[]> validMaps(Request.Builder unseeded) {
        List<int[]> maps = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Request request = unseeded.seed("" + seed).build();
            int[] cells = Fixtures.cells(request.biome(), engine.generate(request));
            assertThat(new Checker(request).violations(cells)).isEmpty();
            maps.add(cells);
        }
        return maps;
    }

    private static Request.Builder treesThatMayNotTouch(int side, int least) {
        Biome orchard = Fixtures.biome((one, direction, other) -> one + other < 2, "grass", "tree")
                .build();
        VariantSet trees = orchard.selectTiles(List.of("tree"));
        return Request.of(orchard)
                .size(side, side)
                .extraRules(plan -> plan.requireCount("trees", trees, new Range(least, side * side)));
    }

    @Test
    void theLooseEndsOfCliffsMeetOnAMapThatWraps() {
        validMaps(Request.of(Fixtures.cliffs()).size(128, 128).wrap(true).budget(600_000));
    }

    @Test
    void tilesArePackedMoreDenselyThanChanceWouldPackThem() {
        assertThat(validMaps(treesThatMayNotTouch(16, 122).budget(2_000_000)))
                .allMatch(cells -> Arrays.stream(cells).sum() >= 122);
    }

    @Test
    void aCountThatCannotBeMetIsStillProvenImpossible() {
        assertThatThrownBy(() -> engine.generate(treesThatMayNotTouch(6, 19).build()))
                .hasMessageContainingAll("impossible", "because of: trees");
    }

    @Test
    void tilesThatAlwaysFailAreDrawnLess() {
        List<Variant> variants = new ArrayList<>();
        variants.add(Fixtures.variant(Tile.builder("safe").build(), 1, Map.of()));
        for (int index = 0; index < 40; index++) {
            variants.add(Fixtures.variant(Tile.builder("trap" + index).build(), 100, Map.of()));
        }
        // A trap needs another to its east, and the rule objects only once both are decided.
        Biome traps = Biome.builder("traps", variants, (one, side, other) -> switch (side) {
                    case EAST -> one == 0 || other > 0;
                    case WEST -> other == 0 || one > 0;
                    default -> true;
                })
                .build();
        Request.Builder request = Request.of(traps)
                .size(12, 12)
                .wrap(true)
                .budget(400_000)
                .extraRules(plan -> plan.require("no traps", (wave, cell) -> {
                    int east = plan.grid().neighbor(cell, Side.EAST.ordinal());
                    int west = plan.grid().neighbor(cell, Side.WEST.ordinal());
                    if (wave.variantAt(cell) > 0 && (wave.variantAt(east) > 0 || wave.variantAt(west) > 0)) {
                        wave.fail(cell);
                    }
                }));
        assertThat(validMaps(request)).allMatch(cells -> Arrays.stream(cells).sum() == 0);
    }

    @Test
    void aWorldOfCliffsDrawsEachCellOnlyAFewTimes() {
        AtomicInteger choices = new AtomicInteger();
        Engine metered = Biomeforge.load(
                Fixtures.extensions(new Fixtures.Weighing("meter", choice -> choices.incrementAndGet())));
        Request request =
                Request.of(Fixtures.cliffs()).policy("meter").seed("1").build();
        assertThat(new Checker(request).violations(metered.world(request).area(20, 20, 15, 15)))
                .isEmpty();
        assertThat(choices.get()).isLessThan(5 * 64 * 64);
    }
}
