package org.biomeforge.android.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.android.fixture.Desktop;
import org.biomeforge.android.space.Cell;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.runtime.CodeLoader;
import org.junit.jupiter.api.Test;

/** Making, editing and keeping maps. */
class WorkshopTest extends WorkshopTestBase {
    private static final Cell CELL = new Cell(6, 6);

    private Screen use(Tool tool, String kind, boolean hidden) {
        workshop.edit(new Edit(tool, CELL, kind, hidden));
        return settle();
    }

    private Screen use(Tool tool) {
        return use(tool, "", false);
    }

    @Test
    void startsWithAMapAndMakesEveryBiomeInEveryWayOffered() {
        assertThat(settle().notice().text()).isEmpty();
        assertThat(map().biome()).isEqualTo("city");
        Choices choices = settle().choices();
        assertThat(choices.policies("city", "wfc"))
                .contains("weights", "heuristic", "rl-city")
                .doesNotContain("rl-desert");
        for (Choices.BiomeChoice biome : choices.biomes()) {
            assertThat(biome.ways()).isNotEmpty();
            for (Choices.Way way : biome.ways()) {
                TileMap map = generate(
                        order(biome.id()).withGenerator(way.generator()).withPolicy(way.policy()));
                assertThat(List.of(map.biome(), map.policy(), map.width(), map.height(), map.seed()))
                        .containsExactly(biome.id(), way.policy(), biome.width(), biome.height(), "3");
            }
        }
    }

    @Test
    void aLearnedBiomeWorksWithItsGame() {
        TileMap level = generate(order("goldmine").withSize(32, 22));
        assertThat(IntStream.range(0, 32 * 22))
                .filteredOn(cell -> level.at(cell).tile().equals("miner"))
                .hasSize(1);
    }

    @Test
    void eachGeneratorMakesItsOwnMapAndTheDifficultyReachesIt() {
        Order dungeon = order("dungeon").withSize(32, 24);
        List<String> generators = settle().choices().generators("dungeon");
        assertThat(generators).startsWith("wfc").contains("bsp", "cellular", "perlin");
        assertThat(generators.stream().map(id -> {
                    TileMap map = generate(dungeon.withGenerator(id));
                    return IntStream.range(0, 32 * 24)
                            .mapToObj(cell -> map.at(cell).tile())
                            .toList();
                }))
                .doesNotHaveDuplicates();
        int easy = generate(dungeon.withGenerator("bsp").withDifficulty(0))
                .story()
                .objects()
                .size();
        assertThat(generate(dungeon.withGenerator("bsp").withDifficulty(1))
                        .story()
                        .objects())
                .hasSizeGreaterThan(easy);
    }

    @Test
    void editsCanBeUndoneAndRedone() {
        generate(order("forest"));
        use(Tool.BLOCK);
        assertThat(map().at(6, 6).passable()).isFalse();
        use(Tool.CLEAR);
        assertThat(map().at(6, 6).passable()).isTrue();
        assertThat(use(Tool.PLACE, "trap", true).notice().text()).contains("Placed the trap at 6,6, hidden");
        use(Tool.REVEAL);
        assertThat(map().story().objects()).containsExactly(new MapObject("trap", 6, 6));
        use(Tool.REVEAL);
        assertThat(map().story().objects()).allMatch(MapObject::isHidden);
        use(Tool.REMOVE);
        assertThat(use(Tool.REMOVE).notice()).isEqualTo(new Screen.Notice("There is no object at 6,6.", true));
        IntStream.range(0, 5).forEach(step -> workshop.undo());
        assertThat(map().at(6, 6).passable()).isFalse();
        assertThat(settle().canRedo()).isTrue();
        workshop.redo();
        assertThat(map().at(6, 6).passable()).isTrue();
    }

    @Test
    void thePlayersViewHoldsNoSecretEvenAfterARestart() {
        use(Tool.PLACE, "trap", true);
        workshop.showToPlayers(true);
        assertThat(settle().notice().text()).isEmpty();
        assertThat(start(true).isForPlayers()).isTrue();
        assertThat(map().story().objects()).isEmpty();
        assertThat(file()).contains("cells").doesNotContain("trap", "\"" + map().seed() + "\"");
        use(Tool.REMOVE);
        workshop.showToPlayers(false);
        assertThat(map().story().objects()).hasSize(1);
    }

    @Test
    void theMapItsHistoryAndTheOrderOutliveTheProcess() {
        Order order = order("desert").withSize(20, 9).withSeed("dünen = 1").withDifficulty(0.8);
        generate(order);
        use(Tool.FOG);
        String before = file();
        Screen again = start(true);
        assertThat(file()).isEqualTo(before);
        assertThat(again.order()).isEqualTo(order);
        assertThat(again.canUndo()).isTrue();
    }

    @Test
    void aReplacedMapCanBeHadBack() {
        use(Tool.PLACE, "chest", false);
        String edited = file();
        generate(order("desert"));
        workshop.openPrevious();
        assertThat(file()).isEqualTo(edited);
        workshop.openPrevious();
        assertThat(map().biome()).isEqualTo("desert");
    }

    @Test
    void aDamagedLastMapIsReportedAndKept() throws IOException {
        Files.writeString(folder.resolve("files/map.json"), "{\"format\": 1, \"cel");
        Screen screen = start(true);
        assertThat(screen.notice().text()).startsWith("The last map could not be brought back");
        assertThat(screen.shown()).isPresent();
        assertThat(folder.resolve("files/previous.json")).content().endsWith("\"cel");
    }

    @Test
    void opensAMapHoweverItWasNamedAndEncoded() {
        String saved = file();
        for (byte[] bytes : List.of(
                saved.getBytes(UTF_8),
                ("\uFEFF\r\n" + saved).getBytes(UTF_8),
                saved.getBytes(StandardCharsets.UTF_16))) {
            generate(order("desert"));
            assertThat(receive("DOC-2041 (1).bin", bytes).notice().text()).isEqualTo("Opened DOC-2041 (1).bin.");
            assertThat(file()).isEqualTo(saved);
        }
    }

    @Test
    void aFileThatWillNotDoLeavesTheMapAlone() {
        String before = file();
        assertThat(receive("cat.gif", "GIF89a".getBytes(UTF_8)).notice().text()).contains("is not a map");
        assertThat(receive("none.json", new byte[0]).notice().text()).contains("is empty");
        assertThat(receive("film.json", new byte[33 << 20]).notice().text()).contains("32 MB");
        assertThat(receive("cut.json", before.substring(0, 200).getBytes(UTF_8))
                        .notice()
                        .text())
                .startsWith("cut.json")
                .doesNotContain(folder.toString());
        String wide =
                """
                {"format": 1, "biome": "x", "width": 300, "height": 300, "seed": "", "policy": "",
                 "palette": [{"tile": "a", "rotation": 0, "mirrored": false, "passable": true}], "cells": [%s0]}"""
                        .formatted("0,".repeat(300 * 300 - 1));
        assertThat(receive("wide.json", wide.getBytes(UTF_8)).notice().text()).contains("at most 65,536 cells");
        assertThat(file()).isEqualTo(before);
    }

    @Test
    void keysMoveTheSelectionWithinTheMapAndUseTheTool() {
        generate(order("city").withSize(5, 5));
        Hand hand = new Hand(workshop);
        assertThat(IntStream.range(0, 4).mapToObj(press -> hand.step(1, 0))).containsExactly(true, true, true, false);
        assertThat(settle().notice().text()).contains(" at 4,2, ");
        hand.toggle(Tool.PLACE);
        hand.setKind("boss");
        hand.use();
        assertThat(map().story().objects()).containsExactly(new MapObject("boss", 4, 2));
    }

    @Test
    void theSelfTestReportsEachStep() {
        List<String> lines = new ArrayList<>();
        Device device = Desktop.device(folder.resolve("self-test"), false);
        assertThat(new SelfTest(device, lines::add).run()).hasSize(2);
        assertThat(String.join("\n", lines))
                .contains("Start Felix", "Load a code bundle", "48×48, heuristic")
                .doesNotContain(SelfTest.FAILED);

        CodeLoader blind = (jar, imports) -> imports;
        Device broken = new Device(device.files(), device.scratch(), device.builtIn(), blind, true, device.images());
        assertThat(new SelfTest(broken, lines::add).run()).isEmpty();
        assertThat(lines).last().asString().startsWith(SelfTest.FAILED);
    }
}
