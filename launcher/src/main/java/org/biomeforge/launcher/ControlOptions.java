package org.biomeforge.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.TileMap;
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
            description = "Put a tile in a cell; 0,0 is the north-west. TILE@90 fixes its turn too. May repeat.")
    private List<String> pins = new ArrayList<>();

    @Option(
            names = "--connect",
            paramLabel = "X,Y:X,Y",
            order = 21,
            description = "Join two cells by passable ones. May repeat.")
    private List<String> connections = new ArrayList<>();

    @Option(
            names = "--rule",
            paramLabel = "RULE",
            order = 22,
            description = "Add a rule, such as 'distance camp min=6' or 'mirror east-west'. May repeat.")
    private List<String> rules = new ArrayList<>();

    @Option(
            names = "--sketch",
            paramLabel = "FILE",
            order = 23,
            description = "Text or a PNG that says what may stand where, and gives the map's outline.")
    private @Nullable String sketch;

    @Option(
            names = "--from",
            paramLabel = "MAP",
            order = 24,
            description =
                    "A saved map, or a .txt of glyphs, for a pcgrl generator to improve. --pin X,Y keeps a cell as it is.")
    private @Nullable String from;

    /** @param size as the user wrote it, if at all */
    Request.Builder start(Biome biome, @Nullable String size, Engine engine) {
        Optional<TileMap> given =
                Optional.ofNullable(from).map(file -> GivenMap.read(Notation.path(file), biome, engine));
        Request.Builder request = given.map(Request.of(biome)::from)
                .orElseGet(() -> Request.of(biome))
                .pins(pins.stream().flatMap(pin -> pinsOf(pin, biome, given)).toList())
                .rules(Stream.concat(
                                connections.stream().map(ControlOptions::connection),
                                rules.stream().map(Clause::parse))
                        .toList());
        Optional<Notation.Size> cells = Optional.ofNullable(size).map(Notation::size);
        if (sketch == null) {
            cells.ifPresent(asked -> request.size(asked.width(), asked.height()));
            return request;
        }
        Sketch drawn = Sketch.read(Notation.path(sketch), biome, engine);
        if (cells.isEmpty() && Math.max(drawn.width(), drawn.height()) > MOST_UNSCALED_SKETCH) {
            throw new InputException("the sketch is " + drawn.width() + "x" + drawn.height()
                    + "; give the map's --size, and it is scaled to that");
        }
        Notation.Size chosen = cells.orElse(new Notation.Size(drawn.width(), drawn.height()));
        return drawn.applyTo(request, chosen.width(), chosen.height());
    }

    /** With a map to improve, a cell or a rectangle alone keeps what is there. */
    private static Stream<Pin> pinsOf(String text, Biome biome, Optional<TileMap> given) {
        if (given.isEmpty() || text.contains("=")) {
            return Stream.of(Notation.pin(text, biome));
        }
        TileMap map = given.get();
        return Notation.area(text, map)
                .cells(map.width())
                .mapToObj(cell -> new Pin(
                        cell % map.width(), cell / map.width(), map.at(cell).tile()));
    }

    /** Those that the request is read from. */
    List<Path> files() {
        return Stream.of(sketch, from)
                .filter(Objects::nonNull)
                .map(Notation::path)
                .toList();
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
