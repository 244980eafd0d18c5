package org.biomeforge.tiledfile;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Where Tiled's JSON differs from its XML in a regular way. */
final class JsonNames {
    /**
     * A list in JSON.
     *
     * @param wrapper the element that holds the items in XML; empty if they stand in their parent
     */
    record Listing(String key, String wrapper, String item) {}

    static final List<Listing> LISTS = List.of(
            new Listing("tilesets", "", "tileset"),
            new Listing("terrains", "terraintypes", "terrain"),
            new Listing("tiles", "", "tile"),
            new Listing("animation", "animation", "frame"),
            new Listing("wangsets", "wangsets", "wangset"),
            new Listing("colors", "", "wangcolor"),
            new Listing("cornercolors", "", "wangcornercolor"),
            new Listing("edgecolors", "", "wangedgecolor"),
            new Listing("wangtiles", "", "wangtile"),
            new Listing("objects", "", "object"));

    /** Elements that are an object of the same name. */
    static final List<String> OBJECTS =
            List.of("editorsettings", "chunksize", "export", "tileoffset", "grid", "transformations", "text");

    /** Empty elements that are {@code true}. */
    static final List<String> SHAPES = List.of("ellipse", "point", "capsule");

    /** Elements whose points are a list. */
    static final List<String> OUTLINES = List.of("polygon", "polyline");

    /** The keys that are attributes of an image element. */
    static final Map<String, String> IMAGE = new TreeMap<>(
            Map.of("image", "source", "imagewidth", "width", "imageheight", "height", "transparentcolor", "trans"));

    /** Attributes with commas, which are lists of numbers. */
    static final List<String> NUMBER_LISTS = List.of("wangid", "terrain");

    /** What JSON calls an element named layer. The other kinds of layer have their elements' names. */
    static final String TILE_LAYER = "tilelayer";

    private JsonNames() {}
}
