package org.biomeforge.importer.models;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Ids;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.importer.EdgeNames;
import org.biomeforge.importer.ImportedBiome;
import org.biomeforge.importer.ImportedTile;
import org.biomeforge.importer.YamlText;
import org.biomeforge.importer.models.EdgeKinds.Edge;
import org.biomeforge.importer.models.KitTile.Placed;
import org.biomeforge.input.Colors;

/** Writes a kit's tiles and props into a biome. */
final class KitWriter {
    private static final int OPAQUE = 0xFF000000;

    /** A door is modelled shut, and is still a way through. */
    private static final Pattern DOOR = Pattern.compile("door|gate");

    private final Kit kit;
    private final Map<Path, String> paths;
    private final ImportedBiome biome;
    private final EdgeKinds kinds;
    private final EdgeLabels labels;
    private final Map<KitTile, ImportedTile> written = new LinkedHashMap<>();

    /** @param paths where each model's file is in the biome */
    KitWriter(Kit kit, Map<Path, String> paths, ImportedBiome biome) {
        this.kit = kit;
        this.paths = paths;
        this.biome = biome;
        kinds = new EdgeKinds(kit.tiles());
        biome.doubts()
                .add(
                        "no tile leads from these to the other ground of their height, so they meet it as they are",
                        kinds.joinGrounds().stream().map(KitTile::name).toList());
        labels = new EdgeLabels(kit.tiles(), kinds);
    }

    void write(Engine engine, boolean mayTurn) {
        Map<String, Object> settings = new LinkedHashMap<>(Map.of("scale", kit.scale()));
        point(kit.shift()).ifPresent(at -> settings.put("at", at));
        settings.put("ground", false);
        biome.addLines("kit: " + YamlText.of(settings));

        for (KitTile tile : kit.tiles()) {
            List<Object> models = tile.models().stream().map(this::model).toList();
            ImportedTile entry = biome.addTile(tile.name())
                    .set("model", models.size() == 1 ? models.get(0) : models)
                    .set("color", Colors.format(tile.color()));
            written.put(tile, entry);
        }
        if (biome.topology().hasLevels()) {
            writeLevels(mayTurn);
        } else {
            writeWeights(new SpreadCheck(engine, kinds, biome.topology()).spreading(kit.tiles(), mayTurn));
            written.forEach((tile, entry) -> writeFlat(tile, entry, mayTurn));
        }
        writeProps();
    }

    private void writeWeights(List<KitTile> spreading) {
        TileWeights weights = new TileWeights(kit.tiles(), kinds);
        List<String> cutOff = new ArrayList<>();
        List<String> endless = new ArrayList<>();
        written.forEach((tile, entry) -> {
            if (weights.isCutOff(tile)) {
                cutOff.add(entry.set("weight", 0).name());
            } else if (spreading.contains(tile)) {
                endless.add(entry.set("weight", 0).name());
            } else {
                entry.setUnless(1.0, "weight", weights.weightOf(tile));
                weights.shareOf(tile).ifPresent(share -> entry.set("share", share));
            }
        });
        biome.doubts().add("these tiles fit nothing in the rest of the kit, and have a weight of 0", cutOff);
        biome.doubts()
                .add("the kit lacks the tiles that would end a run of these, so they have a weight of 0", endless);
    }

    private void writeFlat(KitTile tile, ImportedTile entry, boolean mayTurn) {
        boolean isWater = !tile.isBlocked() && isWater(tile.color());
        boolean isShut = tile.isBlocked()
                && !DOOR.matcher(tile.name().toLowerCase(Locale.ROOT)).find();
        entry.setUnless(true, "passable", !isWater && !isShut).setUnless(true, "opaque", !isWater);
        if (mayTurn) {
            writeTurns(tile, entry, false);
            entry.setUnless(false, "mirror", lacksMirrorImage(tile));
        }
        entry.setEdges(kinds.of(tile).stream().map(labels::of).toList());
    }

    /** A strong blue, as against that of stone or asphalt. */
    private static boolean isWater(int rgb) {
        return EdgeNames.nameOf(OPAQUE | rgb).equals("blue") && Surface.channel(rgb, 2) > 1.5 * Surface.channel(rgb, 0);
    }

    /** A tile whose edges are the same at every turn needs no variants, and is turned for its look alone. */
    private void writeTurns(KitTile tile, ImportedTile entry, boolean facesTurn) {
        if (facesTurn || Set.copyOf(kinds.of(tile)).size() > 1) {
            entry.set("rotate", true);
        } else if (!tile.looksTheSameTurned()) {
            entry.set("vary", Map.of("rotate", true));
        }
    }

    /** Whether flipping it gives edges that no tile of the kit has at any turn. */
    private boolean lacksMirrorImage(KitTile tile) {
        List<Edge> flipped = new ArrayList<>();
        kinds.of(tile).forEach(edge -> flipped.add(0, edge.reversed()));
        return kit.tiles().stream().map(kinds::of).noneMatch(LevelFaces.turnsOf(flipped)::contains);
    }

    private void writeLevels(boolean mayTurn) {
        LevelFaces faces = new LevelFaces(kit.tiles(), biome.doubts());
        boolean endsInAir = kinds.all().stream()
                .filter(kind -> kind.profile().hasOutlineOf(SideProfile.EMPTY))
                .anyMatch(open -> kinds.linkedTo(open).containsAll(kinds.all()));
        List<String> lowest = new ArrayList<>();
        List<String> highest = new ArrayList<>();
        written.forEach((tile, entry) -> {
            List<List<String>> edges = new ArrayList<>();
            // A kit with no tiles between solid and air is one of blocks, which have finished sides.
            kinds.of(tile).forEach(edge -> edges.add(endsInAir || !isBlock(tile) ? labels.of(edge) : List.of()));
            edges.addAll(List.of(faces.top(tile), faces.bottom(tile)));
            entry.setUnless(true, "passable", !tile.isBlocked() && tile.middle().ground() < 1 - Column.GAP);
            if (mayTurn) {
                writeTurns(
                        tile, entry, faces.top(tile).size() + faces.bottom(tile).size() > 2);
            }
            entry.setEdges(edges);
            if (!faces.bottom(tile).equals(LevelFaces.OPEN)) {
                lowest.add(entry.name());
            }
            if (faces.top(tile).equals(LevelFaces.OPEN)) {
                highest.add(entry.name());
            }
        });
        List<List<String>> edges = new ArrayList<>(Collections.nCopies(4, endsInAir ? LevelFaces.OPEN : List.of()));
        edges.addAll(List.of(LevelFaces.OPEN, faces.canBeCapped() ? LevelFaces.OPEN : List.of()));
        ImportedTile air = biome.addTile("air")
                .set("passable", false)
                .set("opaque", false)
                .set("ground", false)
                .set("weight", written.size())
                .setEdges(edges);
        highest.add(air.name());
        if (!lowest.isEmpty()) {
            // Where tiles end in open sides, they need air beside them on the lowest level too.
            Stream.of(air.name()).filter(name -> endsInAir).forEach(lowest::add);
            biome.addLines("bottom: " + YamlText.of(lowest));
        }
        biome.addLines("top: " + YamlText.of(highest));
        if (kit.tiles().stream().allMatch(tile -> tile.height() < 1 - Column.GAP)) {
            biome.doubts()
                    .add("a level is as high as a cell is wide, and no tile is so high, so none stands on another");
        }
    }

    private static boolean isBlock(KitTile tile) {
        return tile.sides().stream().allMatch(SideProfile.FULL::isLike);
    }

    private void writeProps() {
        if (!kit.props().isEmpty()) {
            biome.addLines("objects:");
        }
        Set<String> taken = new HashSet<>();
        for (Placed prop : kit.props()) {
            String kind = YamlText.claim(Ids.from(YamlText.name(prop.model().name(), "prop"), "prop"), taken);
            biome.addLines("  " + YamlText.of(kind) + ": " + YamlText.of(Map.of("model", model(prop))));
        }
    }

    private Object model(Placed placed) {
        String path = Objects.requireNonNull(paths.get(placed.model().file()));
        Optional<List<BigDecimal>> at = point(placed.at().plus(kit.shift().times(-1)));
        if (at.isEmpty()) {
            return path;
        }
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("file", path));
        keys.put("at", at.get());
        return keys;
    }

    /** To a thousandth of a cell, however far it is; empty if that is no way at all. */
    private static Optional<List<BigDecimal>> point(Vec3 at) {
        List<BigDecimal> parts = Stream.of(at.x(), at.y(), at.z())
                .map(part -> new BigDecimal(part).setScale(3, RoundingMode.HALF_EVEN))
                .map(part -> new BigDecimal(part.stripTrailingZeros().toPlainString()))
                .toList();
        return Optional.of(parts).filter(all -> all.stream().anyMatch(part -> part.signum() != 0));
    }
}
