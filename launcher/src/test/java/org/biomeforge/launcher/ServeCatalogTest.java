package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.biomeforge.launcher.Served.each;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ServeCatalogTest extends CliTestBase {
    @Test
    void allThatTheCatalogOffersTogetherMakesAMapOfTheBiomesOwnSize() throws Exception {
        try (Served served = new Served(cli, "")) {
            for (JsonElement entry : served.get("/api/catalog").json().getAsJsonArray("biomes")) {
                JsonObject biome = entry.getAsJsonObject();

                assertThat(each(biome.get("generators"), "id"))
                        .contains(biome.get("generator").getAsString());
                for (JsonElement offered : biome.getAsJsonArray("generators")) {
                    JsonObject generator = offered.getAsJsonObject();
                    String recipe = "{'seed':'3','biome':" + biome.get("id") + ",'generator':" + generator.get("id");
                    JsonObject map = served.post("/api/generate", recipe + "}").json();
                    assertThat(List.of(map.get("width"), map.get("height"), map.get("policy")))
                            .as(recipe)
                            .containsExactly(biome.get("width"), biome.get("height"), generator.get("policy"));
                    each(generator.get("policies"), "id")
                            .forEach(policy -> served.post("/api/generate", recipe + ",'policy':'" + policy + "'}")
                                    .ok());
                }
            }
        }
    }
}
