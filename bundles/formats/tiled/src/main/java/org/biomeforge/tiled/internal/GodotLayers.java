package org.biomeforge.tiled.internal;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.Area;
import org.biomeforge.tiledfile.LayerCells;
import org.biomeforge.tiledfile.LayerStyle;
import org.biomeforge.tiledfile.TileIds;
import org.biomeforge.tiledfile.TiledDocument;
import org.biomeforge.tiledfile.TiledElement;
import org.biomeforge.tiledfile.TiledLayout;
import org.biomeforge.tiledfile.TiledTileset;

/** Adds a Tiled map to a scene, with a node for each layer, so that Godot draws the same pixels as Tiled. */
final class GodotLayers {
    private static final int NEAREST_FILTER = 1;

    private final TiledDocument document;
    private final TiledLayout layout;
    private final GodotScene scene;
    private final Output output;
    private final GodotTextures textures;
    private final GodotTileSet tiles;
    private final Set<String> warnings = new LinkedHashSet<>();

    GodotLayers(TiledDocument document, GodotScene scene, Output output) {
        this.document = document;
        this.scene = scene;
        Consumer<String> once = warning -> {
            if (warnings.add(warning)) {
                output.warn(warning);
            }
        };
        this.output = output.withWarningsTo(once);
        layout = document.layout();
        textures = new GodotTextures(document, scene, this.output);
        tiles = new GodotTileSet(document, scene, textures, this.output);
    }

    void add(String name) throws IOException {
        String tileSet = tiles.add(document.tileLayers().stream()
                .flatMap(layer -> layer.cells().stream())
                .flatMapToInt(LayerCells::all)
                .filter(id -> id != 0)
                .boxed()
                .collect(Collectors.toSet()));
        GodotScene.Node root = scene.root(name, "Node2D");
        root.set("texture_filter", NEAREST_FILTER);
        addMetadata(root, document.root());
        warnOfLosses();
        for (LayerStyle style : document.layers()) {
            TiledElement layer = style.layer();
            if (layer.is("layer")) {
                addNode(root, style, "TileMapLayer", tiles.origin())
                        .set("y_sort_enabled", true)
                        .set(
                                "tile_map_data",
                                "PackedByteArray("
                                        + GodotScene.quote(pack(layer.cells().orElseThrow())) + ")")
                        .set("tile_set", tileSet);
            } else if (layer.is("imagelayer")) {
                addImage(addNode(root, style, "Sprite2D", new Point2D.Double()), layer);
            } else {
                GodotScene.Node group = addNode(root, style, "Node2D", new Point2D.Double());
                for (TiledElement object : layer.all("object")) {
                    addObject(group, object);
                }
            }
        }
    }

    private void warnOfLosses() {
        Map<String, String> lost = new TreeMap<>(Map.of(
                "parallaxx",
                "parallax",
                "parallaxy",
                "parallax",
                "repeatx",
                "repeating",
                "repeaty",
                "repeating",
                "mode",
                "blend mode",
                "template",
                "template"));
        document.root()
                .tree()
                .forEach(part -> lost.forEach((attribute, what) -> {
                    if (part.has(attribute)) {
                        output.warn(
                                "the scene does not keep the " + what + " of " + Suggestions.quote(part.get("name")));
                    }
                }));
        if (document.root().first("group").isPresent()) {
            output.warn("groups are not nodes in the scene; their layers have their offsets, tints and visibility");
        }
        if (!document.root().get("renderorder", "right-down").equals("right-down")) {
            output.warn("Godot draws tiles that overlap from the top left, whatever the Tiled map's render order");
        }
    }

    private GodotScene.Node addNode(GodotScene.Node root, LayerStyle style, String type, Point2D origin) {
        GodotScene.Node node = root.add(style.layer().get("name"), type);
        if (!style.visible()) {
            node.set("visible", false);
        }
        Color shade = new Color(style.shade(), true);
        if (!shade.equals(Color.WHITE)) {
            float[] channels = shade.getRGBComponents(null);
            node.set("modulate", GodotScene.construct("Color", channels[0], channels[1], channels[2], channels[3]));
        }
        node.set(
                "position",
                GodotScene.construct("Vector2", origin.getX() + style.offsetX(), origin.getY() + style.offsetY()));
        addMetadata(node, style.layer());
        return node;
    }

    private void addMetadata(GodotScene.Node node, TiledElement element) {
        GodotTileData.propertiesOf(element, output)
                .forEach(property -> node.setMetadata(property.get("name"), GodotTileData.valueOf(property)));
    }

    /** A format's number, and then six numbers of 16 bits for each cell that is not empty. */
    private String pack(LayerCells cells) {
        Area area = cells.area();
        if (IntStream.of(area.west(), area.north(), area.east(), area.south()).anyMatch(end -> end != (short) end)) {
            throw new InputException("Godot saves no cell further than " + Short.MAX_VALUE + " from 0,0");
        }
        ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * (1 + 6 * area.width() * area.height()))
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.putShort((short) 0);
        for (int y = area.north(); y <= area.south(); y++) {
            for (int x = area.west(); x <= area.east(); x++) {
                GodotTileSet.Address tile = tiles.addressOf(cells.at(x, y)).orElse(null);
                if (tile != null) {
                    IntStream.of(x, y, tile.source(), tile.column(), tile.row(), tile.alternative())
                            .forEach(number -> bytes.putShort((short) number));
                }
            }
        }
        return Base64.getEncoder().encodeToString(Arrays.copyOf(bytes.array(), bytes.position()));
    }

    private void addImage(GodotScene.Node sprite, TiledElement owner) throws IOException {
        for (TiledElement image : owner.all("image")) {
            textures.of(image)
                    .ifPresent(texture -> sprite.set("texture", texture).set("centered", false));
        }
    }

    /** A marker, with a sprite if it shows a tile. */
    private void addObject(GodotScene.Node layer, TiledElement object) throws IOException {
        String name = object.get("name");
        GodotScene.Node marker =
                layer.add(name.isBlank() ? object.get("type", object.get("class", "object")) : name, "Marker2D");
        double width = object.number("width", 0);
        double height = object.number("height", 0);
        Point2D place = layout.objectOnScreen(object.number("x", 0), object.number("y", 0));
        int id = (int) (long) object.number("gid", 0);
        // A tile hangs from its bottom left corner, or its bottom middle; its marker stands in its middle.
        AffineTransform frame = AffineTransform.getTranslateInstance(place.getX(), place.getY());
        TiledTileset.rotate(frame, object.number("rotation", 0));
        if (id != 0) {
            frame.translate(layout.isIsometric() ? 0 : width / 2, -height / 2);
        }
        marker.set("position", GodotScene.construct("Vector2", frame.getTranslateX(), frame.getTranslateY()));
        if (object.has("rotation")) {
            marker.set("rotation", GodotScene.number(Math.toRadians(object.number("rotation", 0))));
        }
        if (!object.flag("visible", true) || object.property("hidden").equals(Optional.of("true"))) {
            marker.set("visible", false);
        }
        marker.setMetadata("label", GodotScene.quote(name));
        marker.setMetadata("size", GodotScene.construct("Vector2", width, height));
        addMetadata(marker, object);
        if (id != 0) {
            addSprite(marker, id, width, height);
        } else if (object.children().stream().anyMatch(child -> !child.is("properties") && !child.is("point"))) {
            output.warn("objects become markers with a size, so their outlines and texts are left out");
        }
    }

    private void addSprite(GodotScene.Node marker, int id, double width, double height) throws IOException {
        TiledTileset tileset = document.tilesetOf(id);
        TiledElement owner =
                tileset.element().first("image").isPresent() ? tileset.element() : tileset.tile(document.localId(id));
        GodotScene.Node sprite = marker.add("Sprite", "Sprite2D");
        addImage(sprite, owner);
        owner.first("image").flatMap(document::pictureOf).ifPresent(picture -> {
            Rectangle region = tileset.regionOf(document.localId(id), picture);
            sprite.set("centered", true)
                    .set(
                            "scale",
                            GodotScene.construct(
                                    "Vector2",
                                    width == 0 ? 1 : width / region.width,
                                    height == 0 ? 1 : height / region.height))
                    .set("flip_h", (id & TileIds.HORIZONTAL) != 0)
                    .set("flip_v", (id & TileIds.VERTICAL) != 0)
                    .set("region_enabled", true)
                    .set("region_rect", GodotScene.construct("Rect2", region.x, region.y, region.width, region.height));
        });
    }
}
