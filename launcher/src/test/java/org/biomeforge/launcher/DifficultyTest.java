package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.biomeforge.api.Request;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DifficultyTest extends CliTestBase {
    private static final String MOOR = "id: moor\ntiles:\n  heath: {weight: 3}\n  crag: {passable: false}\n";

    private Request.Builder request(String biome) {
        return Request.of(engine.biome(biome)).policy("adversarial");
    }

    @Test
    void whatCannotBeALevelIsRefusedWithTheCause() {
        assertThatThrownBy(() -> engine.generate(request("dungeon").size(3, 3).build()))
                .hasMessageContaining("room for a spawn and an exit");
        assertThatThrownBy(
                        () -> engine.generate(request("forest").size(257, 256).build()))
                .hasMessageContaining("up to 65536 cells");
        assertThatThrownBy(() -> engine.world(request("forest").build())).hasMessageContaining("places objects");
        assertThat(cli.refused("train --method adversarial --biome goldmine -o @p"))
                .contains("its own game");
    }

    @Test
    @Tag("slow")
    void aModdersBiomeTrainsAlikeOnAnyThreadsAndItsSolverReviewsALevel() throws IOException {
        cli.write("moor/biome.yaml", MOOR);
        String train = "train --method adversarial --biome @moor --size 10x10 --steps 1 ";
        assertThat(cli.ok(train + "-o @a --threads 1")).contains("Trained policy 'adversarial-moor'");
        cli.ok(train + "-o @b --threads 3");
        assertThat(folder.resolve("b/weights.safetensors"))
                .hasSameBinaryContentAs(folder.resolve("a/weights.safetensors"));
        cli.ok("generate --biome @moor --policy @a --difficulty 1 --seed 1 -o @m.json");
        assertThat(cli.ok("review @m.json --critic playtest --policy @a"))
                .contains("The Solver of adversarial-moor won")
                .containsPattern("finishable +1");
    }
}
