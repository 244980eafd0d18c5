package org.biomeforge.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Details;
import org.biomeforge.edit.History;
import org.biomeforge.edit.Moves;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.HostLimits;
import org.biomeforge.operations.Operations;
import org.biomeforge.operations.Selection;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CampaignTest extends EngineTestBase {
    private static final Piece FLOOR = new Piece("floor", Orientation.UPRIGHT, true, false, Optional.empty());

    private final Operations operations = new Operations(engine, HostLimits.TABLE);

    private TileMap placed(TileMap map, String kind, int x, Details details) {
        EditSpec spec = EditSpec.of(EditType.PLACE, Selection.cell(x, 0));
        return operations.edit(map, spec.withKind(kind).withDetails(details)).map();
    }

    private Campaign innAndCellar() {
        TileMap bare = TileMap.builder(4, 2, List.of(FLOOR), new int[8]).build();
        TileMap inn =
                placed(placed(bare, "hero", 0, new Details().label("Ada")), "exit", 1, new Details().leadsTo("cellar"));
        TileMap cellar = placed(bare, "exit", 3, new Details().leadsTo("inn"));
        return Campaign.EMPTY
                .with(CampaignMap.of("inn", "The Café <b>", inn, operations).withExtras("{\"recipe\":null}"))
                .with(CampaignMap.of("cellar", "Погреб", cellar, operations));
    }

    private Path saved(Campaign campaign) throws IOException {
        Path file = folder.resolve("campaign.zip");
        try (OutputStream out = Files.newOutputStream(file)) {
            CampaignFile.write(campaign, out);
        }
        return file;
    }

    private Path zip(Map<String, String> files) throws IOException {
        Path file = folder.resolve("made.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> entry : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    @Test
    void itReadsBackWithItsNamesThumbnailsAndUnknownKeys() throws IOException {
        Campaign campaign = innAndCellar();

        Campaign again = CampaignFile.read(saved(campaign));

        assertThat(again).usingRecursiveComparison().isEqualTo(campaign);
        assertThat(ImageIO.read(new ByteArrayInputStream(again.find("погреб").thumbnail()))
                                .getRGB(191, 95)
                        & 0xFFFFFF)
                .isEqualTo(FLOOR.lookOrPlain().color());
    }

    @Test
    void theHeroesTravelThroughAnExitAndBack() {
        Campaign campaign = innAndCellar();

        Campaign below = Travel.of(campaign, campaign.find("inn"), Optional.empty(), operations)
                .campaign();
        Campaign back = Travel.of(below, below.find("cellar"), Optional.empty(), operations)
                .campaign();

        assertThat(Moves.figure(below.find("cellar").open(operations), "ada").position())
                .isEqualTo(Cell.of(3, 0));
        assertThat(below.find("inn").open(operations).story().objects()).noneMatch(MapObject::isHero);
        assertThat(Moves.figure(back.find("inn").open(operations), "ada").position())
                .isEqualTo(Cell.of(1, 0));
    }

    @Test
    void importedMapsGetFreeIdsAndTheirExitsFollow() {
        Campaign twice = innAndCellar().merged(innAndCellar(), operations);

        assertThat(twice.maps()).extracting(CampaignMap::id).containsExactly("inn", "cellar", "inn-2", "cellar-2");
        TileMap copy = twice.find("cellar-2").open(operations);
        assertThat(History.redo(History.undo(copy).map()).map().story().objects())
                .extracting(MapObject::leadsTo)
                .containsExactly("inn-2");
        assertThatThrownBy(() -> twice.find("Погреб")).hasMessageContaining("several maps");
    }

    @Test
    void oneThatWasUnpackedAndZippedAgainInItsFolderOpens() throws IOException {
        Path file = zip(Map.of(
                "saga\\campaign.json", "\uFEFF{\"format\": 1, \"maps\": [{\"id\": \"inn\"}]}\r\n",
                "saga\\maps\\inn.json", "{}",
                "__MACOSX/saga/maps/._inn.json", ""));

        assertThat(CampaignFile.read(file).maps()).extracting(CampaignMap::name).containsExactly("inn");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{'format': 2} | this campaign is in format 2",
                "{'format': 1, 'maps': [{'id': 'inn'}, {'id': 'inn'}]} | with the id 'inn' already",
                "{'format': 1, 'maps': [{'id': '../inn'}]} | an id is up to 64",
                "{'format': 1, 'maps': [{'id': 'crypt'}]} | maps/crypt.json is missing",
                "{'format': 1, 'maps': []} | maps/inn.json is not listed"
            },
            quoteCharacter = '"')
    void aFaultIsNamed(String index, String message) throws IOException {
        Path file = zip(Map.of("campaign.json", index.replace('\'', '"'), "maps/inn.json", "{}"));

        assertThatThrownBy(() -> CampaignFile.read(file)).hasMessageContaining(message);
    }

    @Test
    void whatIsNoCampaignOrIsPastALimitIsRefused() throws IOException {
        Path text = write("map.json", "{}");
        assertThatThrownBy(() -> CampaignFile.read(text)).hasMessageContaining("is not a campaign");

        String many = "{\"format\": 1, \"maps\": [{}" + ",{}".repeat(Campaign.MOST_MAPS) + "]}";
        assertThatThrownBy(() -> CampaignFile.read(zip(Map.of("campaign.json", many))))
                .hasMessageContaining("at most 500 maps");

        Campaign huge = Campaign.EMPTY.with(new CampaignMap("a", "A", new byte[33 << 20], new byte[0], ""));
        assertThatThrownBy(() -> saved(huge)).hasMessageContaining("the map a has");
    }
}
