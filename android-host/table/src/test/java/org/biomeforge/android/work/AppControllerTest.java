package org.biomeforge.android.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.biomeforge.android.fixture.DesktopDevice;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.Choices;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.GoalSpec;
import org.biomeforge.operations.MapSize;
import org.biomeforge.operations.Selection;
import org.biomeforge.runtime.CodeLoader;
import org.junit.jupiter.api.Test;

/** Making, editing and keeping maps. */
class AppControllerTest extends ControllerTestBase {
    private static final Cell CELL = Cell.of(6, 6);
    private static final EditSpec REMOVAL = EditSpec.of(EditType.REMOVE, Selection.of(CELL));

    private ScreenState use(Tool tool) {
        return use(tool, CELL);
    }

    private ScreenState hideTrap() {
        tools.options().setKind("trap");
        tools.options().setHidden(true);
        return use(Tool.PLACE);
    }

    @Test
    void startsWithAMapAndMakesEveryBiomeAtItsOwnSize() {
        assertThat(settle().message().text()).isEmpty();
        assertThat(map().biome()).isEqualTo("city");
        assertThat(DesktopDevice.policies(settle(), "city"))
                .contains("weights", "heuristic", "rl-city")
                .doesNotContain("rl-desert");
        for (Choices.BiomeChoice biome : settle().choices().biomes()) {
            TileMap map = generate(form(biome.id()));
            assertThat(List.of(map.biome(), MapSize.of(map.extent()), map.seed()))
                    .containsExactly(biome.id(), biome.size(), "3");
        }
    }

    @Test
    void jobsRunAtNormalPriorityWhoeverStartsThem() throws InterruptedException {
        AtomicInteger priority = new AtomicInteger();
        Thread caller = new Thread(() ->
                controller.export(file -> priority.set(Thread.currentThread().getPriority()), () -> {}));
        caller.setPriority(Thread.MIN_PRIORITY);
        caller.start();
        caller.join();
        settle();
        assertThat(priority).hasValue(Thread.NORM_PRIORITY);
    }

    @Test
    void aLearnedBiomeWorksWithItsGame() {
        TileMap level = generate(form("goldmine").withSize(new MapSize(32, 22)));
        assertThat(IntStream.range(0, 32 * 22))
                .filteredOn(cell -> level.at(cell).tile().equals("miner"))
                .hasSize(1);
    }

    @Test
    void eachGeneratorMakesItsOwnMapAndTheDifficultyReachesIt() {
        NewMapForm dungeon = form("dungeon").withSize(new MapSize(32, 24));
        List<String> generators = settle().choices().findBiome("dungeon").orElseThrow().generators().stream()
                .map(Choices.GeneratorChoice::id)
                .toList();
        assertThat(generators).contains("wfc", "bsp", "cellular", "perlin");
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
        generate(form("forest"));
        use(Tool.BLOCK);
        assertThat(map().at(6, 6).passable()).isFalse();
        use(Tool.CLEAR);
        assertThat(map().at(6, 6).passable()).isTrue();
        assertThat(hideTrap().message().text()).contains("Placed the trap at 6,6, hidden");
        perform(CardAction.REVEAL, CELL);
        assertThat(map().story().objects()).containsExactly(new MapObject("trap", 6, 6));
        perform(CardAction.HIDE, CELL);
        assertThat(map().story().objects()).allMatch(MapObject::isHidden);
        perform(CardAction.REMOVE, CELL);
        controller.edit(REMOVAL);
        assertThat(settle().message()).isEqualTo(StatusMessage.refusal("There is no object at 6,6."));
        IntStream.range(0, 5).forEach(step -> controller.undo());
        assertThat(map().at(6, 6).passable()).isFalse();
        assertThat(settle().canRedo()).isTrue();
        controller.redo();
        assertThat(map().at(6, 6).passable()).isTrue();
    }

    @Test
    void thePlayersViewHoldsNoSecretEvenAfterARestart() {
        hideTrap();
        controller.showToPlayers(true);
        assertThat(settle().message().text()).isEmpty();
        assertThat(start(true).isForPlayers()).isTrue();
        assertThat(map().story().objects()).isEmpty();
        assertThat(file()).contains("cells").doesNotContain("trap", "\"" + map().seed() + "\"");
        controller.edit(REMOVAL);
        controller.showToPlayers(false);
        assertThat(map().story().objects()).hasSize(1);
    }

    @Test
    void theMapItsHistoryAndTheFormOutliveTheProcess() {
        NewMapForm form = form("desert")
                .withSize(new MapSize(20, 9))
                .withSeed("dünen = 1")
                .withDifficulty(0.8)
                .withGoals(GoalSpec.parse(List.of("open=..0.9", "route=0.5..")));
        generate(form);
        use(Tool.FOG);
        String before = file();
        ScreenState again = start(true);
        assertThat(file()).isEqualTo(before);
        assertThat(again.form()).isEqualTo(form);
        assertThat(again.canUndo()).isTrue();
    }

    @Test
    void opensAMapHoweverItWasNamedAndEncoded() {
        String saved = file();
        for (byte[] bytes : List.of(
                saved.getBytes(UTF_8),
                ("\uFEFF\r\n" + saved).getBytes(UTF_8),
                saved.getBytes(StandardCharsets.UTF_16))) {
            generate(form("desert"));
            assertThat(receive("DOC-2041 (1).bin", bytes).message().text()).isEqualTo("Opened DOC-2041 (1).bin.");
            assertThat(file()).isEqualTo(saved);
        }
    }

    @Test
    void aFileThatWillNotDoLeavesTheMapAlone() {
        String before = file();
        assertThat(receive("cat.gif", "GIF89a".getBytes(UTF_8)).message().text())
                .contains("is not a map");
        assertThat(receive("none.json", new byte[0]).message().text()).contains("is empty");
        assertThat(receive("film.json", new byte[33 << 20]).message().text()).contains("32 MB");
        assertThat(receive("cut.json", before.substring(0, 200).getBytes(UTF_8))
                        .message()
                        .text())
                .startsWith("cut.json")
                .doesNotContain(folder.toString());
        String wide =
                """
                {"format": 1, "biome": "x", "width": 300, "height": 300, "seed": "", "policy": "",
                 "palette": [{"tile": "a", "rotation": 0, "mirrored": false, "passable": true}], "cells": [%s0]}"""
                        .formatted("0,".repeat(300 * 300 - 1));
        assertThat(receive("wide.json", wide.getBytes(UTF_8)).message().text()).contains("at most 65,536 cells");
        assertThat(file()).isEqualTo(before);
    }

    @Test
    void keysMoveTheSelectionWithinTheMapAndUseTheTool() {
        generate(form("city").withSize(new MapSize(5, 5)));
        assertThat(IntStream.range(0, 4).mapToObj(press -> tools.step(1, 0, 0)))
                .containsExactly(true, true, true, false);
        assertThat(settle().message().text()).contains(" at 4,2, ");
        tools.toggle(Tool.PLACE);
        tools.options().setKind("boss");
        tools.use();
        assertThat(map().story().objects()).containsExactly(new MapObject("boss", 4, 2));
    }

    @Test
    void theSelfTestReportsEachStep() {
        List<String> lines = new ArrayList<>();
        Device device = DesktopDevice.device(folder.resolve("self-test"), false);
        assertThat(new SelfTest(device, lines::add).run()).hasSize(2);
        assertThat(String.join("\n", lines))
                .contains("Start Felix", "Load a code bundle", "48x48, heuristic")
                .doesNotContain(SelfTest.FAILED);

        CodeLoader blind = (jar, imports) -> imports;
        Device broken = new Device(device.files(), device.scratch(), device.builtIn(), blind, true, device.images());
        assertThat(new SelfTest(broken, lines::add).run()).isEmpty();
        assertThat(lines).last().asString().startsWith(SelfTest.FAILED);
    }
}
