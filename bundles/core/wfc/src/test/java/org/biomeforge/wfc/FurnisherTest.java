package org.biomeforge.wfc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.Furnisher;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;
import org.biomeforge.testing.reference.Fixtures;
import org.junit.jupiter.api.Test;

class FurnisherTest {
    private record Placing(String id, List<Double> dials, Furnisher furnisher) implements Policy, Furnisher {
        @Override
        public Weigher begin(Setting setting) {
            dials.add(setting.difficulty());
            return choice -> {};
        }

        @Override
        public List<MapObject> furnish(TileMap map, Request request) {
            return furnisher.furnish(map, request);
        }
    }

    private static final MapObject CHEST = new MapObject(MapObject.CHEST, 1, 2);

    private final List<Double> dials = new ArrayList<>();
    private final Request.Builder request =
            Request.of(Fixtures.chess()).size(4, 4).policy("placing").difficulty(0.75);

    private Engine engine(Furnisher furnisher) {
        return Biomeforge.load(Fixtures.extensions(new Placing("placing", dials, furnisher)));
    }

    @Test
    void aPolicySeesTheDialAndPlacesObjectsButNotInAPatchOrAWorld() {
        Engine engine = engine((map, asked) -> List.of(CHEST));
        assertThat(engine.generate(request.build()).story().objects()).containsExactly(CHEST);
        assertThat(dials).containsExactly(0.75);
        assertThatThrownBy(() -> engine.world(request.build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("policy 'placing', which places objects");
        assertThat(engine.generate(request.globalRules(false).build()).story().objects())
                .isEmpty();
    }

    @Test
    void aMapWithNoRoomIsDrawnAgainTwentyTimes() {
        Engine engine = engine((map, asked) -> {
            if (dials.size() != 3) {
                throw new NoMapException(false, "", "no room");
            }
            return List.of(CHEST);
        });
        assertThat(engine.generate(request.seed("s").build()).seed()).isEqualTo("s");
        assertThatThrownBy(() -> engine.generate(request.build())).hasMessage("no room");
        assertThat(dials).hasSize(3 + 20);
    }

    @Test
    void aMisplacedObjectIsThePolicysFault() {
        request.wrap(true);
        for (MapObject bad : List.of(CHEST, new MapObject("chest", 4, 0), new MapObject("dragon", 0, 0))) {
            assertThatThrownBy(() -> engine((map, asked) -> List.of(CHEST, bad)).generate(request.build()))
                    .isInstanceOf(PluginException.class)
                    .hasMessageContainingAll("policy 'placing'", bad.toString());
        }
    }
}
