package org.biomeforge.launcher;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.train.RuleAudit;

/** Short ways to make maps with a generator. */
abstract class GeneratorTestBase extends CliTestBase {
    static Engine engine = EngineTestBase.engine;

    static Request.Builder request(String biome, String generator, String... options) {
        Map<String, String> byName = new HashMap<>();
        Arrays.stream(options).map(option -> option.split("=")).forEach(pair -> byName.put(pair[0], pair[1]));
        return Request.of(engine.biome(biome)).generator(generator).options(byName);
    }

    static TileMap make(Request.Builder request) {
        return engine.generate(request.build());
    }

    static RuleAudit audit(Request.Builder request) {
        return RuleAudit.of(make(request), request.build(), engine);
    }
}
