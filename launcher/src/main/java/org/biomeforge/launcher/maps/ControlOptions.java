package org.biomeforge.launcher.maps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Extent;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.operations.GoalSpec;
import org.biomeforge.operations.MapSize;
import org.biomeforge.operations.MapSpec;
import org.biomeforge.operations.Operations;
import org.biomeforge.operations.PinSpec;
import org.biomeforge.samples.HalfDrawnMap;
import org.biomeforge.sketch.Sketch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options by which a designer says what goes where. */
final class ControlOptions {
    /** A picture larger than this is taken for one to be scaled, not a map of its own size. */
    private static final int MOST_UNSCALED_SKETCH = 256;

    @Option(
            names = "--pin",
            paramLabel = "X,Y=TILE",
            order = 20,
            description = "Put a tile in a cell; 0,0 is the north-west, and a stacked map's cells are X,Y,Z."
                    + " TILE@90 (@60 on hexes) fixes its turn too. May repeat.")
    private List<String> pins = new ArrayList<>();

    @Option(
            names = "--connect",
            paramLabel = "X,Y:X,Y",
            order = 21,
            description = "Join two cells by passable ones; X,Y,Z:X,Y,Z on a stacked map. May repeat.")
    private List<String> connections = new ArrayList<>();

    @Option(
            names = "--rule",
            paramLabel = "RULE",
            order = 22,
            description = "Add a rule, such as 'distance camp min=6' or 'mirror east-west'. May repeat.")
    private List<String> rules = new ArrayList<>();

    @Option(
            names = "--goal",
            paramLabel = "NAME=MIN..MAX",
            order = 22,
            description =
                    "What every map must measure, such as route=1.2.. or open=..0.1; 'all' binds the biome's own goals. May repeat.")
    private List<String> goals = new ArrayList<>();

    @Option(
            names = "--attempts",
            paramLabel = "N",
            order = 22,
            description =
                    "The most draws and rounds of repair for a map's goals; with 1 there is one draw and no repair.")
    private @Nullable Integer attempts;

    @Option(
            names = "--sketch",
            paramLabel = "FILE",
            order = 23,
            description = "Text or a picture that says what may stand where, and gives the map's outline.")
    private @Nullable String sketch;

    @Option(
            names = "--from",
            paramLabel = "MAP",
            order = 24,
            description =
                    "A half-drawn Tiled map to complete. Or a saved map or a .txt of glyphs for a pcgrl generator to improve,"
                            + " where --pin X,Y keeps a cell as it is.")
    private @Nullable String from;

    /** Empty unless --from names a Tiled map. */
    Optional<HalfDrawnMap> halfDrawn(MapSpec spec, Operations operations) {
        if (from == null || !HalfDrawnMap.isTiledMap(Notation.path(from))) {
            return Optional.empty();
        }
        Optional<Extent> size =
                spec.width().isPresent() ? Optional.of(operations.request(spec).extent()) : Optional.empty();
        return Optional.of(HalfDrawnMap.read(Notation.path(from), operations.biome(spec.biome()), size));
    }

    /** Adds these options to a spec, and builds its request. */
    Request request(MapSpec given, Optional<HalfDrawnMap> halfDrawn, Operations operations) {
        Biome biome = operations.biome(given.biome());
        MapSpec spec = given;
        if (halfDrawn.isPresent()) {
            Extent extent = halfDrawn.get().extent();
            spec = spec.withWidth(extent.width()).withHeight(extent.height()).withLevels(extent.levels());
        } else if (from != null) {
            spec = spec.withFrom(StartingMap.read(Notation.path(from), biome, operations.engine()));
        }
        spec = spec.withPins(pins.stream().map(pin -> PinSpec.parse(pin, biome)).toList())
                .withRules(Stream.concat(
                                connections.stream().map(ControlOptions::connection),
                                rules.stream().map(Clause::parse))
                        .toList());
        if (!goals.isEmpty()) {
            spec = spec.withGoals(GoalSpec.parse(goals));
        }
        if (attempts != null) {
            Notation.checkRange("--attempts", attempts, 1, Integer.MAX_VALUE);
            spec = spec.withAttempts(attempts);
        }
        if (sketch == null) {
            return operations.request(spec);
        }
        // The options may ask for floors, which a sketch can draw too.
        Biome drawnOn =
                given.options().isEmpty() ? biome : operations.request(given).biome();
        Sketch drawn = Sketch.read(Notation.path(sketch), drawnOn, operations.engine());
        Request request = operations.request(spec.width().isPresent() ? spec : spec.withSize(sizeOf(drawn, drawnOn)));
        return drawn.applyTo(request.toBuilder(), request.extent()).build();
    }

    private static MapSize sizeOf(Sketch drawn, Biome biome) {
        MapSize size = MapSize.of(new Extent(biome.topology(), drawn.width(), drawn.height(), drawn.levels()));
        if (Math.max(size.width(), size.height()) > MOST_UNSCALED_SKETCH) {
            throw new InputException("the sketch is " + size + "; give the map's --size, and it is scaled to that");
        }
        return size;
    }

    private static Clause connection(String text) {
        String[] ends = text.replace(" ", "").split(":", -1);
        if (ends.length != 2) {
            throw new InputException("--connect takes two cells, such as 0,7:14,7, not " + Suggestions.quote(text));
        }
        return Clause.of("connect")
                .with("from", (Object[]) ends[0].split(",", -1))
                .with("to", (Object[]) ends[1].split(",", -1));
    }
}
