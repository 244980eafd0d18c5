package org.biomeforge.wfc.internal.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Generator;
import org.biomeforge.api.Inspection;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.World;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.api.io.Renderer;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.CellSize;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Rooms;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Verdict;
import org.biomeforge.api.solve.WaveView;
import org.biomeforge.shared.rooms.MarkedRooms;
import org.biomeforge.shared.rooms.RoomTables;
import org.biomeforge.wfc.internal.generator.EndlessWorld;

/** The engine for one catalog. It reads each installed biome once. */
public final class CatalogEngine implements Engine {
    private static final int MOST_REDRAWS = 200;

    private final Catalog catalog;
    private final Map<String, Inspection> installed = new ConcurrentHashMap<>();

    public CatalogEngine(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Catalog catalog() {
        return catalog;
    }

    @Override
    public Biome biome(String idOrPath) {
        Inspection inspection = inspect(idOrPath);
        Biome biome = inspection.orThrow();
        inspection.problems().forEach(ReadLog::warn);
        return biome;
    }

    @Override
    public Inspection inspect(String idOrPath) {
        if (catalog.winner(Kind.BIOME, idOrPath).isPresent()) {
            return installed.computeIfAbsent(idOrPath, this::readInstalled);
        }
        DataFiles.Located file = DataFiles.locate(idOrPath)
                .orElseThrow(() -> new InputException(
                        idOrPath.matches(".*[./\\\\].*")
                                ? "cannot read " + idOrPath + ": no such file or folder"
                                : Suggestions.unknown("biome", idOrPath, catalog.ids(Kind.BIOME))));
        return BiomeReading.inspect(file.document(), file.part(), catalog);
    }

    private Inspection readInstalled(String id) {
        Document document = PluginException.guard(Kind.BIOME.describe(id), catalog.get(Kind.BIOME, id)::document);
        return BiomeReading.inspect(document, Optional.empty(), catalog);
    }

    @Override
    public Policy policy(Path path) {
        return DataFiles.readPolicy(DataFiles.open(path, DataFiles.POLICY), catalog);
    }

    @Override
    public TileMap generate(Request request) {
        return request.mustBePlayable()
                ? drawUntilPlayable(request)
                : PlainRequests.generate(request, catalog, this::drawToGoals);
    }

    /** The map records the seed that was drawn last, from which it comes at the first attempt. */
    private TileMap drawUntilPlayable(Request request) {
        Biome biome = request.biome();
        if (!biome.game().isPresent()) {
            throw new InputException("the biome " + biome.id() + " has no 'game' to be playable in");
        }
        String last = "";
        for (int attempt = 1; attempt <= MOST_REDRAWS; attempt++) {
            TileMap map = drawToGoals(request.toBuilder()
                    .playable(false)
                    .seed(request.seed() + (attempt == 1 ? "" : "/" + attempt))
                    .build());
            Verdict verdict = judge(map, biome).get();
            if (verdict.isPlayable()) {
                return map;
            }
            last = verdict.toString();
        }
        throw new NoMapException(
                false, last, "no playable level was found in " + MOST_REDRAWS + " attempts; in the last, " + last);
    }

    @Override
    public Optional<Verdict> judge(TileMap map, Biome biome) {
        return biome.game()
                .map(id ->
                        PluginException.guard(Kind.GAME.describe(id), () -> catalog.get(Kind.GAME, id, map.topology())
                                .referee(biome, map.grid())
                                .judge(variantsOf(map, biome))));
    }

    /** A cell whose tile the biome lacks is undecided. */
    private static int[] variantsOf(TileMap map, Biome biome) {
        int[] variants = map.palette().stream()
                .mapToInt(piece -> IntStream.range(0, biome.variants().size())
                        .filter(index -> biome.variants().get(index).matches(piece))
                        .findFirst()
                        .orElse(WaveView.UNDECIDED))
                .toArray();
        return IntStream.range(0, map.extent().size())
                .map(cell -> variants[map.paletteIndex(cell)])
                .toArray();
    }

    private TileMap drawToGoals(Request request) {
        return new GoalKeeper(request, catalog, this::draw).generate();
    }

    private TileMap draw(Request request) {
        Generator generator =
                catalog.get(Kind.GENERATOR, request.generator(), request.biome().topology());
        String name = Kind.GENERATOR.describe(request.generator());
        return PluginException.guard(name, () -> {
            if (request.from().isPresent() && !generator.edits()) {
                throw new InputException(name + " cannot improve a map; one that edits can, such as pcgrl-wide");
            }
            return withRooms(withCellSize(generator.generate(request, catalog), request.biome()), request);
        });
    }

    /** So that no generator need know of it. */
    private static TileMap withCellSize(TileMap map, Biome biome) {
        Optional<CellSize> size = biome.cellSize();
        return size.isPresent() && !map.cellSize().isPresent()
                ? map.toBuilder().cellSize(size.get()).build()
                : map;
    }

    /** A generator that digs or builds rooms numbers them itself. A piece of a larger map has none. */
    private static TileMap withRooms(TileMap map, Request request) {
        if (!map.rooms().isEmpty() || !request.hasGlobalRules()) {
            return map;
        }
        Rooms found = MarkedRooms.find(map, RoomTables.of(request.biome()));
        return found.isEmpty() ? map : map.toBuilder().rooms(found).build();
    }

    @Override
    public World world(Request request) {
        if (request.from().isPresent()) {
            throw new InputException("an endless world cannot be made from a map");
        }
        return new EndlessWorld(request, catalog);
    }

    @Override
    public TileMap open(Path file) {
        Document document = FileDocument.ofMap(file);
        return withInstalledLooks(DataFiles.read(Kind.MAP_READER, document, catalog, reader -> reader.read(document)));
    }

    /** A map that another tool wrote may carry no looks; its biome can lend them, if it is here. */
    private TileMap withInstalledLooks(TileMap map) {
        if (map.palette().stream().allMatch(piece -> piece.look().isPresent())
                || !catalog.winner(Kind.BIOME, map.biome()).isPresent()) {
            return map;
        }
        List<Variant> variants =
                inspect(map.biome()).biome().map(Biome::variantsAndFurniture).orElse(List.of());
        List<Piece> palette = new ArrayList<>();
        for (Piece piece : map.palette()) {
            Optional<Look> lent = variants.stream()
                    .filter(variant -> variant.tile().name().equals(piece.tile()))
                    .max(Comparator.comparing(variant -> variant.turn().equals(piece.turn())))
                    .map(Variant::look);
            palette.add(
                    piece.look().isPresent() ? piece : lent.map(piece::withLook).orElse(piece));
        }
        return map.toBuilder().palette(palette).build();
    }

    @Override
    public void render(TileMap map, String rendererId, Output output) throws IOException {
        Renderer renderer = catalog.get(Kind.RENDERER, rendererId, map.topology());
        try {
            renderer.render(map, output);
        } catch (RuntimeException | Error thrown) {
            throw PluginException.blame(Kind.RENDERER.describe(rendererId), thrown);
        }
    }
}
