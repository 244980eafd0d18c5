package org.biomeforge.importer;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Topology;
import org.biomeforge.input.Allowance;
import org.biomeforge.input.UserFiles;
import org.biomeforge.tiledfile.TiledDocument;
import org.biomeforge.tiledfile.TiledTileset;

/** Tiled tilesets, alone or in a map. Their terrain sets give the edges, or else their pixels do. */
final class TilesetSource implements ArtSource {
    private record OwnedSet(TiledTileset tileset, WangSet set) {}

    @Override
    public boolean takes(Path file) {
        Path plain = ArtFiles.withoutChoice(file);
        return ArtFiles.endsIn(plain, "tsx", "tsj", "tmx", "tmj")
                || ArtFiles.endsIn(plain, "json", "xml")
                        && new String(UserFiles.read(plain), StandardCharsets.ISO_8859_1)
                                .replace("\0", "")
                                .contains("tilewidth");
    }

    @Override
    public ImportedBiome read(List<Path> files, ImportRequest request) {
        TiledDocument document = gather(files, request);
        List<OwnedSet> sets = document.tilesets().stream()
                .flatMap(tileset -> WangSet.allIn(tileset.element()).stream().map(set -> new OwnedSet(tileset, set)))
                .toList();
        Optional<String> choice =
                files.stream().flatMap(file -> ArtFiles.choiceIn(file).stream()).findFirst();
        Topology topology = request.grid().orElse(document.layout().topology());
        if (!sets.isEmpty() && topology != Topology.SQUARE) {
            throw new InputException("a terrain set has four sides, so it suits only a square grid, not " + topology);
        }
        TiledTileWriter writer = new TiledTileWriter(document, topology);
        Doubts doubts = writer.biome().doubts();
        if (request.cut().isPresent()) {
            doubts.add("a Tiled tileset has its own tile size, so the one that was given is not used");
        }
        if (sets.isEmpty() && choice.isEmpty()) {
            doubts.add("there is no terrain set, so the edges come from the pixels");
            writer.addByPixels(request);
        } else {
            WangWriter tiles = new WangWriter(writer, request);
            choose(sets, choice, doubts).forEach(owned -> tiles.add(owned.tileset, owned.set));
            doubtLeftOut(document, sets, doubts);
        }
        return writer.finish();
    }

    private static void doubtLeftOut(TiledDocument document, List<OwnedSet> sets, Doubts doubts) {
        for (TiledTileset tileset : document.tilesets()) {
            long inSets = sets.stream()
                    .filter(owned -> owned.tileset == tileset)
                    .flatMap(owned -> owned.set.tiles().keySet().stream())
                    .distinct()
                    .count();
            long all = tileset.element().first("image").isPresent()
                    ? tileset.count()
                    : tileset.element().all("tile").size();
            if (inSets < all) {
                doubts.add((all - inSets) + " of the " + all + " tiles of " + Suggestions.quote(tileset.name())
                        + " have no terrain, and are left out");
            }
        }
    }

    /** A folder's maps are passed over if it has tilesets. */
    private static TiledDocument gather(List<Path> files, ImportRequest request) {
        boolean hasTilesets = files.stream().anyMatch(file -> ArtFiles.endsIn(file, "tsx", "tsj"));
        return files.stream()
                .filter(file -> !hasTilesets || request.paths().contains(file) || ArtFiles.endsIn(file, "tsx", "tsj"))
                .map(ArtFiles::withoutChoice)
                .map(file -> TiledDocument.read(file, UserFiles.read(file)))
                .reduce((first, other) -> {
                    first.merge(other);
                    return first;
                })
                .orElseThrow();
    }

    /** The set that was named; or else the largest, with those that can meet it. */
    private static List<OwnedSet> choose(List<OwnedSet> sets, Optional<String> choice, Doubts doubts) {
        new Allowance("the tilesets have", Importer.MOST_TILES, "terrain sets").spend(sets.size());
        if (choice.isPresent()) {
            return List.of(sets.stream()
                    .filter(owned -> owned.set.name().equals(choice.get()))
                    .findFirst()
                    .orElseThrow(
                            () -> new InputException(Suggestions.unknown("terrain set", choice.get(), namesOf(sets)))));
        }
        List<OwnedSet> rest = new ArrayList<>(sets);
        rest.sort(Comparator.comparingInt(owned -> -owned.set.tiles().size()));
        List<OwnedSet> chosen = new ArrayList<>(List.of(rest.remove(0)));
        for (int next = 0; next < chosen.size(); next++) {
            WangSet reached = chosen.get(next).set;
            List<OwnedSet> meeting =
                    rest.stream().filter(owned -> owned.set.meets(reached)).toList();
            chosen.addAll(meeting);
            rest.removeAll(meeting);
        }
        if (!rest.isEmpty()) {
            doubts.add("these terrain sets share no terrain with "
                    + Suggestions.quote(chosen.get(0).set.name())
                    + " and are left out; to import one, add #NAME to the file's name: " + Doubts.some(namesOf(rest)));
        }
        return chosen;
    }

    private static List<String> namesOf(List<OwnedSet> sets) {
        return sets.stream().map(owned -> owned.set.name()).toList();
    }
}
