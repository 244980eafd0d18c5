package org.biomeforge.android.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.edit.Details;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.MapSize;
import org.biomeforge.operations.Selection;
import org.junit.jupiter.api.Test;

/** The phone's own maps. No work is lost when one takes another's place. */
class LibraryTest extends ControllerTestBase {
    /** The app's folder as the code of version 1.0 left it, in the players' view, after two maps with edits. */
    private static final Path STORED = Path.of("src/test/stored/1.0");

    private static final Cell CELL = Cell.of(3, 3);

    /** @return its id */
    private String generateSmall(int seed) {
        generate(form("desert").withSize(new MapSize(6, 6)).withSeed(Integer.toString(seed)));
        return onTable().id();
    }

    private ListedMap onTable() {
        TableState table = settle().table();
        return table.find(table.mapId()).orElseThrow();
    }

    private List<ListedMap> maps() {
        return settle().table().maps();
    }

    private String place(String kind, Details details) {
        settle();
        controller.edit(EditSpec.of(EditType.CLEAR, Selection.of(CELL)));
        controller.edit(
                EditSpec.of(EditType.PLACE, Selection.of(CELL)).withKind(kind).withDetails(details));
        return settle().message().text();
    }

    @Test
    void aMapThatIsEditedOrLedToStaysAndDraftsGoAfterTenMore() {
        String ledTo = generateSmall(100);
        String edited = generateSmall(101);
        place("exit", new Details().leadsTo(ledTo));
        String file = file();
        List<String> drafts =
                IntStream.range(0, 12).mapToObj(this::generateSmall).toList();

        start(true);
        assertThat(maps().stream().map(ListedMap::id))
                .containsExactlyElementsOf(
                        Stream.concat(Stream.of(ledTo, edited), drafts.stream().skip(2))
                                .toList());
        assertThat(onTable().id()).isEqualTo(drafts.get(11));
        controller.library().select(edited);
        assertThat(file()).isEqualTo(file);
    }

    @Test
    void aCopyIsEditedApartFromItsOriginalAndOutlivesIt() {
        String original = generateSmall(1);
        controller.library().rename(original, "  Dünen/Meer ");
        controller.library().duplicate(original);
        place("chest", new Details());
        assertThat(onTable().name()).isEqualTo("Dünen/Meer 2");

        controller.library().select(original);
        assertThat(map().story().objects()).isEmpty();
        controller.library().delete(original);
        assertThat(settle().message().text()).isEqualTo("Deleted Dünen/Meer.");
        start(true);
        assertThat(map().story().objects()).containsExactly(new MapObject("chest", CELL));
        assertThat(maps()).hasSize(2);
    }

    @Test
    void refusesANameThatIsTooLongAndToDeleteTheOnlyMap() {
        ListedMap only = onTable();
        controller.library().rename(only.id(), "x".repeat(81));
        assertThat(settle().message().text()).isEqualTo("A map's name has from 1 to 80 characters.");
        controller.library().delete(only.id());
        assertThat(settle().message().text()).isEqualTo("The library's only map cannot be deleted.");
        assertThat(start(true).table().maps()).containsExactly(only);
    }

    @Test
    void theHeroesTravelAndAnImportedCampaignKeepsItsExits() {
        String cave = generateSmall(1);
        controller.library().rename(cave, "Cave");
        String camp = generateSmall(2);
        place("exit", new Details().leadsTo(cave));
        place("hero", new Details().label("Ada"));
        controller.library().show(cave, true, true);
        assertThat(maps().stream().map(ListedMap::heroes)).containsExactly(0, 1, 0);

        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        controller.library().export(zip::write, () -> {});
        settle();
        assertThat(receive("DOC-7.bin", zip.toByteArray()).message().text()).isEqualTo("Added 3 maps to the library.");
        controller.library().select(camp + "-2");
        String leadsTo = map().story().objects().get(0).leadsTo();
        assertThat(settle().table().find(leadsTo).map(ListedMap::name)).contains("Cave 2");
    }

    @Test
    void aThumbnailFollowsTheMap() {
        String id = generateSmall(1);
        List<byte[]> pictures = new ArrayList<>();
        controller.library().thumbnail(id, () -> true, pictures::add);
        controller.edit(EditSpec.of(EditType.BLOCK, Selection.ALL));
        assertThat(settle().message().isError()).as(settle().message().text()).isFalse();
        controller.library().thumbnail(id, () -> true, pictures::add);
        settle();
        assertThat(pictures).hasSize(2).allMatch(Art::isImage);
        assertThat(pictures.get(0)).isNotEqualTo(pictures.get(1));
    }

    @Test
    void aDamagedLastMapIsReportedAndKept() throws IOException {
        ListedMap damaged = onTable();
        Path file = folder.resolve("files/maps/" + damaged.id() + ".json");
        Files.writeString(file, "{\"format\": 1, \"cel");
        ScreenState screen = start(true);
        assertThat(screen.message().text())
                .startsWith("The last map could not be brought back: " + damaged.name())
                .doesNotContain(folder.toString());
        assertThat(screen.displayed()).isPresent();
        assertThat(maps()).hasSize(2).contains(damaged);
        assertThat(file).content().endsWith("\"cel");
    }

    @Test
    void allThatVersion10StoredOpens() throws IOException {
        stop();
        Path files = folder.resolve("files");
        LocalFiles.empty(files);
        try (Stream<Path> stored = Files.walk(STORED)) {
            for (Path file : stored.skip(1).toList()) {
                Files.copy(file, files.resolve(STORED.relativize(file).toString()));
            }
        }

        start(true);
        ScreenState screen = start(true);
        assertThat(screen.message().text()).isEmpty();
        assertThat(screen.isForPlayers()).isTrue();
        assertThat(screen.form())
                .isEqualTo(new NewMapForm("dungeon", "wfc", "heuristic", Optional.of(new MapSize(9, 8)), "crypt", 0.8));
        assertThat(screen.choices().findBiome("marsh")).isPresent();
        assertThat(maps().stream().map(ListedMap::biome)).containsExactly("marsh", "dungeon");

        controller.showToPlayers(false);
        assertThat(file()).isEqualTo(Files.readString(STORED.resolve("map.json")));
        controller.redo();
        assertThat(map().story().fog().size()).isEqualTo(2);
        controller.library().select(maps().get(0).id());
        assertThat(file()).isEqualTo(Files.readString(STORED.resolve("previous.json")));
    }
}
