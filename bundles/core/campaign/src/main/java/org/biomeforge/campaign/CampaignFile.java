package org.biomeforge.campaign;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.GregorianCalendar;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.biomeforge.api.Ids;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Art;
import org.biomeforge.input.Allowance;
import org.biomeforge.input.Text;
import org.biomeforge.json.Fields;
import org.biomeforge.shared.ZipFolder;

/** Reads and writes a campaign as one zip: an index, each map's own file, and their thumbnails. */
public final class CampaignFile {
    /** Of all its files together, unpacked. */
    public static final int MOST_BYTES = 256 << 20;

    /** What {@link ZipFolder} reads of one file. */
    private static final int MOST_BYTES_A_MAP = 32 << 20;

    private static final String INDEX = "campaign.json";
    private static final int FORMAT = 1;

    private CampaignFile() {}

    /**
     * It does not open the maps.
     *
     * @throws InputException if the file is no campaign, is damaged, or is past a limit
     */
    public static Campaign read(Path file) {
        if (Files.isRegularFile(file) && !ZipFolder.isZip(file)) {
            throw notCampaign(file);
        }
        ZipFolder folder = ZipFolder.open(file).folderHolding(Set.of(INDEX)).orElseThrow(() -> notCampaign(file));
        try (ZipFolder.Reader zip = folder.reader()) {
            return read(folder, zip);
        } catch (IOException failure) {
            throw InputException.of("cannot read " + file, failure);
        } catch (InputException bad) {
            throw new InputException(file + ": " + bad.getMessage());
        }
    }

    private static InputException notCampaign(Path file) {
        return new InputException(file + " is not a campaign, which is a zip with a " + INDEX + " in it");
    }

    private static Campaign read(ZipFolder folder, ZipFolder.Reader zip) {
        Allowance bytes = newAllowance();
        Fields index = Fields.parse(Text.decode(INDEX, part(INDEX, folder, zip, bytes)));
        if (index.whole("format") != FORMAT) {
            throw new InputException("this campaign is in format " + index.whole("format")
                    + ", and this version of Biomeforge reads format " + FORMAT);
        }
        Campaign.checkCount(index.objects("maps").size());
        List<CampaignMap> maps = new ArrayList<>();
        for (Fields entry : index.objects("maps")) {
            String id = Ids.check(entry.text("id"));
            byte[] thumbnail =
                    folder.has(thumbnailPath(id)) ? part(thumbnailPath(id), folder, zip, bytes) : new byte[0];
            maps.add(new CampaignMap(
                    id,
                    entry.text("name", id),
                    part(CampaignMap.pathOf(id), folder, zip, bytes),
                    Art.isImage(thumbnail) ? thumbnail : new byte[0],
                    without(entry, "id", "name")));
        }
        checkNoneIsLeftOut(folder, maps);
        return new Campaign(maps, without(index, "format", "maps"));
    }

    /** A map that somebody has put into the zip by hand would be lost when the campaign is next saved. */
    private static void checkNoneIsLeftOut(ZipFolder folder, List<CampaignMap> maps) {
        for (String path : folder.paths()) {
            if (path.startsWith("maps/")
                    && path.endsWith(".json")
                    && maps.stream().noneMatch(map -> map.path().equals(path))) {
                throw new InputException(path + " is not listed in " + INDEX);
            }
        }
    }

    private static byte[] part(String path, ZipFolder folder, ZipFolder.Reader zip, Allowance bytes) {
        if (!folder.has(path)) {
            throw new InputException(path + " is missing");
        }
        try {
            byte[] content = zip.read(path);
            bytes.spend(content.length);
            return content;
        } catch (IOException failure) {
            throw InputException.of("cannot read " + path, failure);
        }
    }

    private static String without(Fields entry, String... known) {
        JsonObject rest = entry.json().deepCopy();
        List.of(known).forEach(rest::remove);
        return rest.isEmpty() ? "" : rest.toString();
    }

    private static String thumbnailPath(String id) {
        return "thumbnails/" + id + ".png";
    }

    private static Allowance newAllowance() {
        return new Allowance("the campaign has", MOST_BYTES, "bytes");
    }

    /**
     * The stream is left open.
     *
     * @throws InputException before anything is written, if the file would be too large to be read again
     */
    public static void write(Campaign campaign, OutputStream out) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(INDEX, indexOf(campaign).getBytes(StandardCharsets.UTF_8));
        for (CampaignMap map : campaign.maps()) {
            new Allowance("the map " + map.id() + " has", MOST_BYTES_A_MAP, "bytes").spend(map.mapFile().length);
            files.put(map.path(), map.mapFile());
            if (map.thumbnail().length > 0) {
                files.put(thumbnailPath(map.id()), map.thumbnail());
            }
        }
        newAllowance()
                .spend(files.values().stream()
                        .mapToLong(content -> content.length)
                        .sum());
        ZipOutputStream zip = new ZipOutputStream(out);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            ZipEntry entry = new ZipEntry(file.getKey());
            // A zip stores local time, so this gives the same bytes whenever and wherever they are written.
            entry.setTime(new GregorianCalendar(2000, 0, 1).getTimeInMillis());
            zip.putNextEntry(entry);
            zip.write(file.getValue());
        }
        zip.finish();
    }

    private static String indexOf(Campaign campaign) {
        JsonArray maps = new JsonArray();
        for (CampaignMap map : campaign.maps()) {
            JsonObject entry = new JsonObject();
            entry.addProperty("id", map.id());
            entry.addProperty("name", map.name());
            maps.add(withExtras(entry, map.extras()));
        }
        JsonObject index = new JsonObject();
        index.addProperty("format", FORMAT);
        index.add("maps", maps);
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .serializeNulls()
                        .create()
                        .toJson(withExtras(index, campaign.extras()))
                + "\n";
    }

    private static JsonObject withExtras(JsonObject entry, String extras) {
        if (!extras.isEmpty()) {
            Fields.parse(extras).json().asMap().forEach(entry.asMap()::putIfAbsent);
        }
        return entry;
    }
}
