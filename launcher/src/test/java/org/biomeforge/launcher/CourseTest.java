package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CourseTest extends CliTestBase {
    private static final String GAP =
            """
            {"game": "platform", "start": [0, 0, 0], "goal": [0, 0, -24], "segments": [
              {"x": 0, "y": 0, "z": 0, "size": 6}, {"x": 0, "y": 0, "z": -7, "size": 5}, {"x": 0, "y": 0, "z": -24, "size": 5}]}
            """;

    private static List<JsonObject> objects(JsonObject json, String key) {
        return json.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private JsonObject gltf(String name) throws IOException {
        byte[] file = Files.readAllBytes(folder.resolve(name));
        int length = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt(12);
        return JsonParser.parseString(new String(file, 20, length, StandardCharsets.UTF_8))
                .getAsJsonObject();
    }

    @Test
    void aSpiralIsWrittenAsJsonAndAPictureAndAModelWhoseRunClimbsToTheGoal() throws IOException {
        assertThat(cli.ok("course --game platform --seed 1 --to 0,20,0 -o @c.json -o @c.png -o @c.glb"))
                .contains("segments to [0, 20, 0]; the Solver finished");
        JsonObject course = cli.json("c.json");
        assertThat(course.get("goal")).hasToString("[0,20,0]");
        assertThat(cli.image("c.png").getWidth()).isGreaterThan(800);
        JsonObject gltf = gltf("c.glb");
        List<String> nodes = objects(gltf, "nodes").stream()
                .map(node -> node.get("name").getAsString())
                .toList();
        assertThat(nodes)
                .contains("segment 1", "segment " + objects(course, "segments").size(), "chase");
        JsonObject animation = objects(gltf, "animations").get(0);
        JsonObject sampler = objects(animation, "samplers")
                .get(objects(animation, "channels").stream()
                        .filter(channel -> channel.get("target")
                                .toString()
                                .equals("{\"node\":" + nodes.indexOf("solver") + ",\"path\":\"translation\"}"))
                        .findFirst()
                        .orElseThrow()
                        .get("sampler")
                        .getAsInt());
        double highest = objects(course, "segments").stream()
                .mapToDouble(block -> block.get("y").getAsDouble())
                .max()
                .orElseThrow();
        List<JsonObject> accessors = objects(gltf, "accessors");
        assertThat(accessors
                        .get(sampler.get("output").getAsInt())
                        .getAsJsonArray("max")
                        .get(1)
                        .getAsDouble())
                .isBetween(highest, highest + 2.6);
        assertThat(accessors
                        .get(sampler.get("input").getAsInt())
                        .getAsJsonArray("max")
                        .get(0)
                        .getAsDouble())
                .isCloseTo(course.getAsJsonObject("run").get("seconds").getAsDouble(), within(0.001));
    }

    @Test
    void aBatchHoldsWhatEachSeedGivesAloneAndItsCoursesPassAPlaytest() throws IOException {
        cli.ok("course --game racing --difficulty 0 --seed 4 --count 2 --to -200,5,30 -o @r-{seed}.json");
        assertThat(cli.read("r-5.json"))
                .isEqualTo(cli.ok("course --game racing --difficulty 0 --seed 5 --to -200,5,30"))
                .isNotEqualTo(cli.read("r-4.json"));
        assertThat(JsonParser.parseString(cli.ok("course --test @r-5.json --runs 10 --json"))
                        .getAsJsonObject()
                        .get("finished")
                        .getAsInt())
                .isGreaterThan(5);
    }

    @Test
    void aCourseThatCannotBeFinishedHasItsSegmentNamedAndIsNotOverwritten() throws IOException {
        cli.write("gap.json", GAP);
        Cli.Result result = cli.run("course --test @gap.json --runs 10");
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.out()).contains("finished 0 of 10 runs").containsPattern("segment 3 +10 of 10 .*z -24");
        cli.refused("course --test @gap.json -o @gap.json");
        assertThat(cli.read("gap.json")).isEqualTo(GAP);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            course | give --game
            course --game racing --difficulty 2 | difficulty must be from 0 to 1, not 2
            course --game racing --to 1,2 | --to needs X,Y,Z
            course --game racing --to 0,0,0 | so near the start
            course --game platform --to 9999,0,0 | distance in metres must be from 0 to 1500
            course --game platform --style air | only for the racing game
            course --game platform --obstacle 1,1,5 | the start [0, 0, 0] is in an obstacle
            course --game platform --seed 1 --count 2 -o @c.json | c-{seed}.json
            course --game platform -o @c.gltf | unknown file ending '.gltf'
            course --game platform --policy course-racing | plays the racing game
            course --game platform --policy weights | makes maps, not courses
            course --test @c.json --to 1,2,3 | --to does not go with --test
            train --game racing --biome city -o @p | do not go with --game
            train --biome city --physics @p.yaml -o @p | --physics goes only with --game
            """)
    void badInputIsNamed(String command, String message) {
        assertThat(cli.refused(command)).contains(message);
    }

    @Test
    @Tag("slow")
    void aPolicyWithAStudiosOwnPhysicsReplacesTheShippedOne() throws IOException {
        cli.write("kart.yaml", "roadWidth: 16\n");
        assertThat(
                        cli.ok(
                                "train --game racing --physics @kart.yaml --method rules --id course-racing --steps 1 -o @kart"))
                .contains("Trained policy 'course-racing'");
        cli.ok("course --game racing --seed 1 --difficulty 0 -o @road.json");
        String test = "course --test @road.json --runs 1";
        assertThat(cli.run(test).err()).doesNotContain("roadWidth");
        assertThat(cli.run(test + " --policy @kart").err()).contains("roadWidth 16");
        cli.ok("pack @kart -o @kart.jar");
        cli.ok("install @kart.jar");
        assertThat(cli.run(test).err()).contains("roadWidth 16");
    }
}
