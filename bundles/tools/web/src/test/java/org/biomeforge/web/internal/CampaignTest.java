package org.biomeforge.web.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.campaign.Campaign;
import org.biomeforge.campaign.CampaignFile;
import org.biomeforge.campaign.CampaignMap;
import org.biomeforge.testing.TestFiles;
import org.biomeforge.web.internal.table.ConflictException;
import org.biomeforge.web.internal.table.Play;
import org.biomeforge.web.internal.table.Recipe;
import org.biomeforge.web.internal.table.TableMap;
import org.junit.jupiter.api.Test;

/** The library of maps, and which of them the players see. */
class CampaignTest extends TableTestBase {
    private String prepare(boolean keepsDraft) {
        library.generate(new Recipe(json("{'biome':'moor','width':6,'height':4}")), keepsDraft);
        return current();
    }

    private String current() {
        return table.now().current().id();
    }

    private Optional<String> shown() {
        return table.now().shown().map(TableMap::id);
    }

    private List<String> listed(String key) {
        return each(described().get("maps"), key);
    }

    private void restart() throws IOException {
        stop();
        start(MOOR);
    }

    private static List<String> heroes(TileMap map) {
        return map.story().objects().stream()
                .filter(MapObject::isHero)
                .map(MapObject::id)
                .toList();
    }

    @Test
    void onlyADraftIsReplacedAndOnlyShowingChangesWhatPlayersSee() throws IOException {
        start(MOOR);
        String first = current();
        prepare(false);
        String kept = prepare(false);
        String selectedAway = prepare(true);
        library.select(kept);
        library.rename(selectedAway, "  The <b>Mire</b> ");
        restart();
        assertThat(listed("id")).containsExactly(first, kept, selectedAway);
        assertThat(listed("name")).doesNotHaveDuplicates().endsWith("The <b>Mire</b>");
        assertThat(current()).isEqualTo(kept);
        assertThat(shown()).contains(first);

        library.show(selectedAway, Optional.empty(), false);
        prepare(false);
        restart();
        assertThat(shown()).contains(selectedAway);
        assertThat(listed("id")).hasSize(4);
    }

    @Test
    void theRoutesOfTheFirstReleaseStillShowTheirMap() throws IOException {
        start(MOOR);
        prepare(false);
        generate("{'biome':'moor'}");
        assertThat(shown()).contains(current());
        table.restore(setAside().get(0));
        restart();
        assertThat(shown()).contains(current());
    }

    @Test
    void playersNeverFallBackOnAPrivateMap() throws IOException {
        start(MOOR);
        String first = current();
        String second = prepare(true);
        library.delete(first);
        restart();
        assertThat(shown()).isEmpty();
        assertThat(scenes.players(table.now()).summary().get("width").getAsInt())
                .isOne();
        assertThatThrownBy(() -> library.delete(second)).hasMessageContaining("only map");
        assertThatThrownBy(() -> library.select(first)).isInstanceOf(ConflictException.class);

        library.show(second, Optional.empty(), false);
        prepare(false);
        Files.writeString(folder.resolve("state").resolve(setAside().get(0)), "{");
        restart();
        assertThat(shown()).isEmpty();
        assertThat(listed("id")).hasSize(2);
    }

    @Test
    void heroesTravelToTheShownMapAndMoveThereWhileAnotherIsPrepared() throws IOException {
        start(MOOR);
        edit("{'edit':'place','kind':'hero','id':'ada','area':[1,1]}");
        String left = current();
        String cave = prepare(false);
        edit("{'edit':'clear','area':[0,0,5,3]}");
        edit("{'edit':'block','area':[3,0,3,3]}");
        edit("{'edit':'place','kind':'spawn','area':[0,0]}");
        edit("{'edit':'sight','on':true,'range':1}");
        library.show(cave, Optional.of(left), true);
        assertThat(map().story().fog().size()).isBetween(12, 22);

        prepare(false);
        long mapRevision = table.now().mapRevision();
        new Play(table, plugins).move("ada", json("{'to':[1,0]}"));
        assertThat(table.now().mapRevision()).isEqualTo(mapRevision);
        restart();
        assertThat(heroes(library.find(left).map())).isEmpty();
        assertThat(library.find(cave).map().story().objects())
                .anyMatch(object -> object.id().equals("ada") && object.x() == 1);
    }

    @Test
    void aCampaignThatIsImportedBesideItselfKeepsItsExitsAndReplacesNothing() throws IOException {
        start(MOOR);
        String first = current();
        library.rename(first, "Лес");
        String second = prepare(false);
        edit("{'edit':'place','kind':'exit','area':[0,0],'leadsTo':'" + first + "'}");
        byte[] file = transfer.export();
        assertThatThrownBy(() -> transfer.importFile("half.zip", Arrays.copyOf(file, file.length / 2)))
                .hasMessageContaining("half.zip");
        transfer.importFile("mine.zip", file);
        restart();
        List<String> ids = listed("id");
        assertThat(ids).hasSize(4).startsWith(first, second).doesNotHaveDuplicates();
        assertThat(listed("name").get(2)).isEqualTo("Лес 2");
        assertThat(shown()).contains(first);
        TableMap copy = library.find(ids.get(3));
        assertThat(copy.map().story().objects()).extracting(MapObject::leadsTo).containsExactly(ids.get(2));
        assertThat(copy.recipe().map(Recipe::json))
                .isEqualTo(library.find(second).recipe().map(Recipe::json));
    }

    @Test
    void whatAnotherHostSaidOfACampaignIsExportedAgain() throws IOException {
        start(MOOR);
        CampaignMap cave = plugins.use(operations -> CampaignMap.of("cave", "Cave", map(), operations));
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        CampaignFile.write(new Campaign(List.of(cave.withExtras("{\"music\":[\"drips\"]}")), "{\"year\":1492}"), file);
        transfer.importFile("theirs.zip", file.toByteArray());
        library.rename("cave", "Grotto");
        library.select("cave");
        edit("{'edit':'fog','area':[0,0]}");
        restart();
        prepare(true);

        Campaign exported = CampaignFile.read(Files.write(folder.resolve("ours.zip"), transfer.export()));
        assertThat(exported.extras()).isEqualTo("{\"year\":1492}");
        assertThat(exported.find("Grotto").extras()).contains("\"music\":[\"drips\"]", "biomeforgeTable");
    }

    @Test
    void mapsOfTheFirstReleaseThatShareAnIdAreAllListed() throws IOException {
        Path old = TestFiles.project("bundles/tools/web/src/test/resources/state-1.0/table.json");
        for (String name :
                List.of("table.json", "earlier-1700000000000-moor.json", "earlier-1700000000001-moor.json")) {
            write("state/" + name, Files.readString(old));
        }
        start(MOOR);
        List<String> ids = listed("id");
        assertThat(ids).hasSize(3).doesNotHaveDuplicates();
        assertThat(listed("name")).doesNotHaveDuplicates();
        assertThat(shown()).contains(current());
        for (String id : ids) {
            library.select(id);
            assertThat(each(described().get("objects"), "note")).containsExactly("A mimic");
        }
        restart();
        assertThat(listed("id")).isEqualTo(ids);
    }
}
