package org.biomeforge.bsp.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Generator;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Options;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.layout.Layout;
import org.biomeforge.layout.RandomStream;
import org.biomeforge.layout.Theme;
import org.biomeforge.layout.Tiler;
import org.osgi.service.component.annotations.Component;

/** The generator {@code bsp}: a dungeon of rooms and corridors, stocked and ready to play. */
@Component
@ServiceProvider(value = Generator.class, resolution = Resolution.OPTIONAL)
public final class BspGenerator implements Generator {
    static final int LEAST_SIDE = 15;
    private static final String ADVICE = "use --generator wfc";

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
        Optional<String> ofTiler = Tiler.misfit(biome);
        return ofTiler.isPresent() ? ofTiler : lackOfTiles(biome);
    }

    @Override
    public TileMap generate(Request request, Catalog catalog) {
        Options options = Options.of(
                Kind.GENERATOR.describe(id()), request.options(), options().keySet());
        check(request);
        // The rim is solid, so the map wraps as it is.
        Grid grid = new Grid(request.width(), request.height(), false);
        DungeonOptions settings = DungeonOptions.of(options, grid);
        Theme theme = Theme.chosen(options, request.biome(), settings.style().theme);
        FloorPlan plan = carve(settings, grid, request);
        Layout.stopIfCancelled(request);
        List<MapObject> objects = new ObjectPlacer(plan, new RandomStream(request.seed(), "objects"))
                .fill(settings, request.difficulty());
        Map<String, Look> kinds = new HashMap<>(request.biome().objects());
        kinds.keySet().retainAll(MapObject.KINDS);
        return Tiler.tile(plan.layout, theme, request, catalog, ADVICE)
                .story(new Story(objects, kinds, CellSet.EMPTY, List.of(), List.of()))
                .build();
    }

    private static void check(Request request) {
        if (Math.min(request.width(), request.height()) < LEAST_SIDE) {
            throw new InputException("a " + request.width() + "x" + request.height()
                    + " map is too small for a dungeon, whose rooms, walls and corridors take " + LEAST_SIDE
                    + " cells each way; the nearest size is " + Math.max(LEAST_SIDE, request.width()) + "x"
                    + Math.max(LEAST_SIDE, request.height()));
        }
        if (!request.pins().isEmpty()) {
            throw new InputException(
                    "bsp takes no pins, as one could cut the dungeon in two; make the map, then use 'edit paint'");
        }
        Tiler.check(request, ADVICE);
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

    static FloorPlan carve(DungeonOptions settings, Grid grid, Request request) {
        RandomStream random = new RandomStream(request.seed(), "rooms");
        Spacing spacing = Spacing.of(settings, grid);
        Partition partition = new Partition(spacing.inside(grid), spacing.roomsFor(settings, grid), spacing, random);
        FloorPlan plan = new FloorPlan(grid);
        if (settings.style() == DungeonStyle.MAZE) {
            new Maze(plan, settings, spacing.inside(grid), random).build(partition);
        } else {
            new Corridors(plan, settings, random).build(partition);
        }
        Layout.stopIfCancelled(request);
        if (settings.style() == DungeonStyle.CAVE) {
            new Weathering(plan, random).wearIntoCaves();
        } else if (settings.style() == DungeonStyle.RUINS) {
            new Weathering(plan, random).crumble(settings.loops());
        }
        Furniture.place(plan, settings.style(), random);
        return plan;
    }
}
