package org.biomeforge.bsp.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Generator;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Options;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Rooms;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.layout.CellLimits;
import org.biomeforge.layout.RandomStream;
import org.biomeforge.layout.Theme;
import org.biomeforge.layout.Tiler;
import org.biomeforge.shared.rooms.RoomFurnisher;
import org.osgi.service.component.annotations.Component;

/** The generator {@code bsp}: a dungeon of rooms and corridors, stocked and ready to play. */
@Component
@ServiceProvider(value = Generator.class, resolution = Resolution.OPTIONAL)
public final class BspGenerator implements Generator {
    static final int LEAST_SIDE = 15;
    private static final String ADVICE = "use --generator wfc";
    private static final String ONLY_SQUARES =
            "generator 'bsp' does not work on a stacked grid; its option floors stacks those of a square biome";

    @Override
    public String id() {
        return "bsp";
    }

    @Override
    public Map<String, String> options() {
        return DungeonOptions.OPTIONS;
    }

    @Override
    public boolean hasDial() {
        return true;
    }

    @Override
    public Optional<String> misfit(Biome biome, Catalog catalog) {
        if (biome.topology().hasLevels() && !biome.hasFloors()) {
            return Optional.of(ONLY_SQUARES);
        }
        Optional<String> ofTiler = Tiler.misfit(biome);
        return ofTiler.isPresent() ? ofTiler : lackOfTiles(biome);
    }

    @Override
    public boolean supports(Topology topology) {
        return !topology.isHex();
    }

    @Override
    public int leastSide() {
        return LEAST_SIDE;
    }

    @Override
    public int floors(Map<String, String> options) {
        return DungeonOptions.floors(read(options));
    }

    private Options read(Map<String, String> options) {
        return Options.of(Kind.GENERATOR.describe(id()), options, options().keySet());
    }

    @Override
    public TileMap generate(Request asked, Catalog catalog) {
        Options options = read(asked.options());
        int floors = DungeonOptions.floors(options);
        // A host has already given the request its floors, but a program that calls the engine need not.
        Request request = floors == 1 ? asked : asked.withFloors(floors);
        check(request);
        DungeonOptions settings = DungeonOptions.of(options, request);
        Theme theme = Theme.chosen(options, request.biome(), settings.style().theme);
        CellLimits limits = new CellLimits(request, ADVICE);
        warnOfWhatIsNotFollowed(request, settings, limits);
        FloorPlan plan = carve(request, settings, theme, limits);
        ObjectPlacer placer = new ObjectPlacer(plan, new RandomStream(request.seed(), "objects"));
        List<MapObject> fixtures = placer.placeFixtures(settings);
        DungeonTiles tiles = new DungeonTiles(request.biome(), plan, Tiler.draw(plan.layout, theme, request, limits));
        Tiler.report(request, plan.grid, tiles.cells, catalog, ADVICE);
        Rooms rooms =
                new RoomThemes(request, catalog, plan, tiles, limits).apply(placer.numberedRooms(), fixtures, settings);
        List<MapObject> objects = placer.placeDangers(tiles::isClear, request.difficulty());
        Map<String, Look> kinds = new HashMap<>(request.biome().objects());
        kinds.keySet().retainAll(MapObject.KINDS);
        return tiles.toMap(request)
                .story(Story.NONE.withObjects(objects).withKinds(kinds))
                .rooms(rooms)
                .build();
    }

    private static void warnOfWhatIsNotFollowed(Request request, DungeonOptions settings, CellLimits limits) {
        if ((settings.style() == DungeonStyle.MAZE || settings.corridor() > 1)
                && IntStream.range(0, request.extent().levels()).anyMatch(limits::bearsOn)) {
            request.warn("on a floor with pins or a sketch, bsp digs no maze and its corridors are one cell wide");
        }
    }

    private static void check(Request request) {
        if (Math.min(request.width(), request.height()) < LEAST_SIDE) {
            throw new InputException("a " + request.width() + "x" + request.height()
                    + " map is too small for a dungeon, whose rooms, walls and corridors take " + LEAST_SIDE
                    + " cells each way; the nearest size is " + Math.max(LEAST_SIDE, request.width()) + "x"
                    + Math.max(LEAST_SIDE, request.height()));
        }
        if (request.extent().topology().hasLevels() && !request.biome().hasFloors()) {
            throw new InputException(ONLY_SQUARES);
        }
        Tiler.checkAllButSketch(request, ADVICE);
        lackOfTiles(request.biome()).ifPresent(reason -> {
            throw new InputException(reason);
        });
    }

    private static Optional<String> lackOfTiles(Biome biome) {
        long kinds = biome.variants().stream()
                .filter(variant -> variant.part().isWhole())
                .map(variant -> variant.tile().isPassable())
                .distinct()
                .count();
        return kinds == 2
                ? Optional.empty()
                : Optional.of("a dungeon needs a passable and an impassable tile, and the biome " + biome.id()
                        + " has only one kind; try --biome dungeon");
    }

    static FloorPlan carve(Request request, DungeonOptions settings, Theme theme, CellLimits limits) {
        boolean standsFeatures = settings.furnishes()
                && !RoomFurnisher.listedBy(request.biome()).containsAll(Tiler.features(request.biome(), theme));
        return new FloorStack(request, new FloorDigger(request, settings, limits, standsFeatures), limits).dig();
    }
}
