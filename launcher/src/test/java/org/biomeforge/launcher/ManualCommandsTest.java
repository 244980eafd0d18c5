package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biomeforge.launcher.ManualPage.Block;
import org.biomeforge.testing.Tools;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's commands work as they are printed. */
class ManualCommandsTest {
    @TempDir
    Path folder;

    /** The evidence pages are left out, as their commands have placeholders and take many minutes. */
    private static List<ManualPage> instructions() throws IOException {
        return ManualPage.all().stream()
                .filter(page -> !page.file().getParent().endsWith("evidence"))
                .toList();
    }

    @Test
    void everyCommandIsUnderstoodEvenIfItIsNotRun() throws IOException {
        List<List<String>> commands = instructions().stream()
                .flatMap(page -> page.blocks().stream())
                .map(Block::commands)
                .flatMap(List::stream)
                .toList();
        assertThat(commands).hasSizeGreaterThan(50);
        for (List<String> command : commands) {
            assertThatCode(() -> Commands.model().parseArgs(command.toArray(String[]::new)))
                    .as(String.join(" ", command))
                    .doesNotThrowAnyException();
        }
    }

    @Test
    @Tag("slow")
    void everyPageCanBeFollowed() throws Exception {
        follow(instructions(), false, "-XX:TieredStopAtLevel=1");
    }

    @Test
    @Tag("slow")
    void soCanThoseThatTakeLong() throws Exception {
        List<ManualPage> pages = instructions().stream()
                .filter(page -> page.blocks().stream().anyMatch(block -> block.has("slow")))
                .toList();
        follow(pages, true, "--add-modules=jdk.incubator.vector");
    }

    private void follow(List<ManualPage> pages, boolean slowBlocks, String javaOption) throws Exception {
        assertThat(pages).isNotEmpty();
        List<String> command = new ArrayList<>(List.of(Tools.java(), javaOption, "-XX:+UseSerialGC"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), ManualFollower.class.getName()));
        command.add(folder.toString());
        command.add(ManualPage.ROOT.resolve("docs/examples").toString());
        command.add(String.valueOf(slowBlocks));
        pages.forEach(page -> command.add(page.file().toString()));
        Tools.finish(new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start());
    }
}
