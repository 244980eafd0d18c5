package org.biomeforge.yaml.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.biomeforge.api.map.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;

class SchemaTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private static JsonNode schema() throws IOException {
        return JSON.readTree(new File("../../../docs/biome.schema.json"));
    }

    @Test
    void theSchemaAndTheReaderKnowTheSameKeys() throws IOException {
        JsonNode schema = schema();
        Map.of(
                        "",
                        BiomeDraft.KEYS,
                        "/properties/goals",
                        Ranges.ofMeasures(List.of()),
                        "/properties/patterns",
                        PatternDraft.KEYS,
                        "/properties/tiled",
                        TiledDraft.KEYS,
                        "/definitions/tile",
                        TileDraft.KEYS,
                        "/definitions/look",
                        LookDraft.KEYS,
                        "/definitions/model",
                        ModelDraft.KEYS,
                        "/definitions/bounds",
                        Ranges.KEYS,
                        "/definitions/shape",
                        ShapeDraft.KEYS,
                        "/definitions/tile/properties/vary",
                        LookDraft.VARY)
                .forEach((pointer, keys) -> assertThat(
                                schema.at(pointer + "/properties").fieldNames())
                        .toIterable()
                        .containsExactlyInAnyOrderElementsOf(keys.names()));
        assertThat(schema.at("/properties/kit/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(KitDraft.KEYS.names());
    }

    @Test
    void theSchemaAndTheReaderKnowTheSameKeysOfASheet() throws IOException {
        assertThat(schema().at("/definitions/sheet/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(SheetDraft.KEYS.names());
    }

    @Test
    void theSchemaAndTheReaderKnowTheSameKeysOfRoomsAndLights() throws IOException {
        assertThat(schema().at("/definitions/room/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(RoomKindDraft.KEYS.names());
        assertThat(schema().at("/definitions/light/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(LightDraft.KEYS.names());
        assertThat(schema().at("/definitions/furniture/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(FurnitureDraft.KEYS.names());
        assertThat(schema().at("/definitions/furnishing/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(FurnishingDraft.KEYS.names());
    }

    @Test
    void theSchemaAndTheReaderKnowTheSameKeysOfZonesAndPresets() throws IOException {
        JsonNode definitions = schema().at("/definitions");
        Map.of(
                        "/preset",
                        PresetDraft.KEYS,
                        "/zone",
                        ZoneDraft.KEYS,
                        "/zone/properties/noise",
                        ZoneLayouts.NOISE,
                        "/zone/properties/center",
                        ZoneLayouts.CENTER,
                        "/zone/properties/route",
                        ZoneLayouts.ROUTE,
                        "/zone/properties/near",
                        ZoneLayouts.NEAR)
                .forEach((pointer, keys) -> assertThat(
                                definitions.at(pointer + "/properties").fieldNames())
                        .toIterable()
                        .containsExactlyInAnyOrderElementsOf(keys.names()));
    }

    @Test
    void theSchemaAndTheReaderKnowTheSameKeysOfASettlement() throws IOException {
        JsonNode definitions = schema().at("/definitions");
        Map.of(
                        "settlement",
                        SettlementDraft.KEYS,
                        "amount",
                        AmountDraft.KEYS,
                        "way",
                        WayDraft.KEYS,
                        "prefab",
                        PrefabDraft.KEYS,
                        "mark",
                        MarkDraft.KEYS,
                        "markObject",
                        MarkDraft.OBJECT,
                        "roof",
                        RoofDraft.KEYS)
                .forEach((name, keys) -> assertThat(
                                definitions.at("/" + name + "/properties").fieldNames())
                        .toIterable()
                        .containsExactlyInAnyOrderElementsOf(keys.names()));
    }

    @Test
    void theSchemaKnowsEveryGridAndSide() throws IOException {
        assertThat(schema().at("/properties/grid/enum"))
                .map(JsonNode::asText)
                .containsExactlyElementsOf(
                        Stream.of(Topology.values()).map(Topology::id).toList());
        assertThat(schema().at("/definitions/side/enum"))
                .map(JsonNode::asText)
                .hasSameElementsAs(Stream.of(Topology.values())
                        .flatMap(grid -> grid.directionNames().stream())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"city", "desert", "forest", "village"})
    void shippedBiomesPassAndAMistakeDoesNot(String biome) throws IOException {
        JsonSchema schema =
                JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(schema());
        String text = Files.readString(Path.of("../../../biomes", biome, "biome.yaml"));
        assertThat(schema.validate(tree(text))).isEmpty();
        assertThat(schema.validate(tree(text.replace("weight:", "wieght:")))).isNotEmpty();
    }

    private static JsonNode tree(String yaml) {
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(10_000);
        return JSON.valueToTree(new Yaml(options).load(yaml));
    }
}
