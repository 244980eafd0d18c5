package org.biomeforge.yaml.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;

class PolicyPreferenceTest extends EngineTestBase {
    private List<String> warnings(Request.Builder request) {
        List<String> warnings = new ArrayList<>();
        engine.generate(request.size(3, 3).reportWarningsTo(warnings::add).build());
        return warnings;
    }

    @Test
    void aPolicyThatIsPassedOverIsNamedUnlessTheUserChose() throws IOException {
        Biome biome = biome("id: moor\npolicy: [absent, weights]\ntiles: {a, b}");
        assertThat(warnings(Request.of(biome)))
                .containsExactly("the biome moor falls back to policy 'weights', since 'absent' is not installed");
        assertThat(warnings(Request.of(biome).policy("weights"))).isEmpty();
        assertThat(warnings(Request.of(biome("id: moor\npolicy: [weights, absent]\ntiles: {a, b}"))))
                .isEmpty();
    }
}
