package org.biomeforge.tiledfile;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.look.TiledArt;
import org.biomeforge.api.look.TiledSource;
import org.biomeforge.input.Allowance;
import org.biomeforge.input.FileType;

/** A Tiled map with its tilesets and images, to read, change, merge and draw. It is for one thread. */
public final class TiledDocument {
    /** What the map is called in a biome's folder, beside its files. */
    public static final String MAP_NAME = TiledFiles.MAP_NAME;

    static final Set<String> LAYERS = Set.of("layer", "objectgroup", "imagelayer", "group");

    private static final int MOST_TILESETS = 256;

    private final TiledElement root;
    private final TiledFiles files;
    private final NavigableMap<Integer, TiledTileset> tilesets = new TreeMap<>();
    private final Allowance room = new Allowance("it has", MOST_TILESETS, "tilesets");

    private TiledDocument(TiledElement root, TiledFiles files) {
        this.root = root;
        this.files = files;
        root.all("tileset").forEach(this::index);
        new Allowance("it has", TiledArt.MOST_LAYERS, "layers").spend(layers().size());
    }

    private TiledTileset index(TiledElement entry) {
        room.spend(1);
        TiledTileset tileset = new TiledTileset(entry, files);
        if (tileset.firstId() < 1 || TileIds.plain(tileset.firstId()) != tileset.firstId()) {
            throw new InputException("a tileset's first id cannot be " + tileset.firstId());
        }
        tilesets.put(tileset.firstId(), tileset);
        return tileset;
    }

    /** One that names no file. */
    public static TiledDocument of(TiledElement map) {
        return new TiledDocument(map, new TiledFiles());
    }

    public static TiledDocument of(TiledSource source) {
        TiledElement map = TiledElement.parse(MAP_NAME, source.map().getBytes(StandardCharsets.UTF_8));
        return new TiledDocument(map, new TiledFiles(source, map));
    }

    /**
     * Reads a user's map, with the files that it names. A tileset is read as an empty map that has it and one layer, so that
     * its first id is 1.
     */
    public static TiledDocument read(Path file, byte[] bytes) {
        TiledElement root = TiledElement.parse(file.toString(), bytes);
        if (root.is("tileset")) {
            root = mapFor(root, String.valueOf(file.getFileName()));
        } else if (!root.is("map")) {
            throw FileType.refusal(file.toString(), bytes, "a Tiled map or tileset");
        }
        // A map's own export target would make Tiled write every new map over one old file.
        root.all("editorsettings").forEach(settings -> settings.children().removeIf(child -> child.is("export")));
        TiledFiles files = new TiledFiles();
        new FileCollector(files).collect(root, file);
        return new TiledDocument(root, files);
    }

    private static TiledElement mapFor(TiledElement tileset, String fileName) {
        TiledElement grid = tileset.first("grid").orElseGet(() -> new TiledElement("grid"));
        boolean isometric = grid.get("orientation").equals("isometric");
        TiledElement map = new TiledElement("map")
                .set("version", "1.8")
                .set("orientation", isometric ? "isometric" : "orthogonal")
                .set("renderorder", "right-down")
                .set("tilewidth", isometric ? grid.whole("width", 0) : tileset.whole("tilewidth", 0))
                .set("tileheight", isometric ? grid.whole("height", 0) : tileset.whole("tileheight", 0));
        map.add("tileset").set("firstgid", 1).set("source", fileName);
        map.add("layer").set("id", 1).set("name", "Tile Layer 1");
        return map;
    }

    /** Leaves out the cells. */
    public TiledSource toSource() {
        TiledElement map = root.copy();
        map.tree().filter(element -> element.is("layer")).toList().forEach(layer -> layer.children()
                .removeIf(child -> child.is("data")));
        return files.toSource(map);
    }

    public TiledElement root() {
        return root;
    }

    TiledFiles files() {
        return files;
    }

    public TiledLayout layout() {
        return new TiledLayout(root);
    }

    static List<TiledElement> layersIn(TiledElement parent) {
        return parent.children().stream()
                .filter(child -> LAYERS.contains(child.name()))
                .toList();
    }

    /** Each layer that is not a group, from the bottom up. */
    public List<LayerStyle> layers() {
        return LayerStyle.allIn(root);
    }

    /** From the bottom up, hidden ones too. These are what the ids of a {@link TiledArt} are for. */
    public List<TiledElement> tileLayers() {
        return layers().stream()
                .map(LayerStyle::layer)
                .filter(layer -> layer.is("layer"))
                .toList();
    }

    public List<TiledTileset> tilesets() {
        return List.copyOf(tilesets.values());
    }

    /** @throws InputException if the global id is in none */
    public TiledTileset tilesetOf(int id) {
        Map.Entry<Integer, TiledTileset> entry = tilesets.floorEntry(TileIds.plain(id));
        if (entry == null) {
            throw new InputException("tile " + TileIds.plain(id) + " is in none of its tilesets");
        }
        return entry.getValue();
    }

    /** A global id's number within its tileset. */
    public int localId(int id) {
        return TileIds.plain(id) - tilesetOf(id).firstId();
    }

    /** The first global id beyond all of its tilesets. */
    int nextFreeId() {
        return tilesets.isEmpty()
                ? 1
                : tilesets.lastKey()
                        + Math.max(1, tilesets.lastEntry().getValue().count());
    }

    /** Puts a tileset after the others, at its own first id if that is free. */
    TiledTileset addTileset(TiledElement entry) {
        entry.set("firstgid", Math.max(entry.whole("firstgid", 1), nextFreeId()));
        List<TiledElement> layers = layersIn(root);
        root.children()
                .add(layers.isEmpty() ? root.children().size() : root.children().indexOf(layers.get(0)), entry);
        return index(entry);
    }

    /** Takes the next id for a layer or an object, which the map counts under this key. */
    int nextId(String counter, Predicate<TiledElement> counted) {
        int highest = layersIn(root).stream()
                .flatMap(TiledElement::tree)
                .filter(counted)
                .mapToInt(element -> element.whole("id", 0))
                .max()
                .orElse(0);
        int id = Math.max(highest + 1, root.whole(counter, 1));
        root.set(counter, id + 1);
        return id;
    }

    int nextLayerId() {
        return nextId("nextlayerid", element -> LAYERS.contains(element.name()));
    }

    /** Adds the tilesets and layers of another that it lacks, and says where the other's tiles are in this one. */
    public TiledMerge merge(TiledDocument other) {
        return new TiledMerge(this, other);
    }

    /** Empties its object layers. */
    public void removeObjects() {
        layers().forEach(style -> style.layer().children().removeIf(child -> child.is("object")));
        root.attributes().replace("nextobjectid", "1");
    }

    /** After this or {@link #writeJson} it names the user's own files, and is of no further use. */
    public void writeXml(Output output) throws IOException {
        Writer writer = linkedWriter(output);
        new TiledXmlWriter(writer).write(root);
        writer.flush();
    }

    public void writeJson(Output output) throws IOException {
        Writer writer = linkedWriter(output);
        new TiledJsonWriter(writer).write(root);
        writer.write('\n');
        writer.flush();
    }

    /** The path from an export's folder to the file that an image element names, or to a copy that is written for it. */
    public String linkTo(TiledElement image, Output output) throws IOException {
        return new FileLinker(files, output).linkTo(image.get("source"));
    }

    /** The file that an image element names. It is empty if that was missing. */
    public Optional<byte[]> bytesOf(TiledElement image) {
        return files.image(image.get("source"));
    }

    /** What an image element shows, without its transparent colour. It is empty if the file was missing. */
    public Optional<Sprite> pictureOf(TiledElement image) {
        return files.picture(image);
    }

    private Writer linkedWriter(Output output) throws IOException {
        new FileLinker(files, output).link(root);
        return new BufferedWriter(new OutputStreamWriter(output.stream(), StandardCharsets.UTF_8));
    }
}
