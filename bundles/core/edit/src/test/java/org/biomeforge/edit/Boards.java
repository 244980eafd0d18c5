package org.biomeforge.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Figure;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Sight;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.api.map.Wrap;

/**
 * Maps to play on, drawn in characters. The tiles are floor . wall # water ~ stairs % and air, a space. On the floor
 * stand heroes a to e, a monster M, a hidden one m, a trap ^, a hidden one v, and doors: open / shut | locked + secret S.
 */
final class Boards {
    private static final String TILES = ".#~% ";

    static final List<Piece> PALETTE = List.of(
            piece("floor", ".", true, false),
            piece("wall", "#", false, true),
            piece("water", "~", false, false),
            piece("stairs", "%", true, false),
            piece("air", " ", false, false));

    private Boards() {}

    private static Piece piece(String name, String glyph, boolean passable, boolean opaque) {
        Look look = Look.plain(name, passable).withGlyph(glyph).withGround(!name.equals("air"));
        return new Piece(name, Turn.NONE, Part.WHOLE, passable, opaque, name.equals("stairs"), Optional.of(look));
    }

    static TileMap squares(String... rows) {
        return of(Extent.square(rows[0].length(), rows.length), String.join("", rows));
    }

    static TileMap of(Extent extent, String symbols) {
        List<MapObject> objects = new ArrayList<>();
        for (int cell = 0; cell < symbols.length(); cell++) {
            objectFor(symbols.charAt(cell), extent.cell(cell)).ifPresent(objects::add);
        }
        Sight sight = objects.stream().anyMatch(MapObject::isHero) ? Sight.ON : Sight.UNDECIDED;
        return TileMap.builder(extent, PALETTE, cell -> Math.max(0, TILES.indexOf(symbols.charAt(cell))))
                .story(Story.NONE.withObjects(objects).withSight(sight))
                .build();
    }

    private static Optional<MapObject> objectFor(char symbol, Cell cell) {
        MapObject door = new MapObject(MapObject.DOOR, cell);
        return Optional.ofNullable(
                switch (symbol) {
                    case 'a', 'b', 'c', 'd', 'e' ->
                        new MapObject(MapObject.HERO, cell)
                                .withFigure(Figure.PLAIN.withId("" + symbol).withColor(symbol));
                    case 'M', 'm' -> new MapObject(MapObject.MONSTER, cell).withHidden(symbol == 'm');
                    case '^', 'v' -> new MapObject(MapObject.TRAP, cell).withHidden(symbol == 'v');
                    case '/' -> door;
                    case '|' -> door.withDoor(DoorState.SHUT);
                    case '+' -> door.withDoor(DoorState.LOCKED);
                    case 'S' -> door.withHidden(true);
                    default -> null;
                });
    }

    /** A small map of any grid and wrapping, whose cells are drawn from some symbols. */
    static TileMap random(Random random, String symbols) {
        Topology topology = Topology.values()[random.nextInt(Topology.values().length)];
        Extent extent = new Extent(
                topology, 4 + 2 * random.nextInt(4), 4 + 2 * random.nextInt(3), topology.hasLevels() ? 3 : 1);
        String pool = topology.hasLevels() ? symbols + "%%    " : symbols;
        StringBuilder cells = new StringBuilder();
        random.ints(extent.size(), 0, pool.length()).forEach(index -> cells.append(pool.charAt(index)));
        cells.setCharAt(random.nextInt(extent.size()), 'a');
        return of(extent, cells.toString()).toBuilder()
                .wrap(Wrap.values()[random.nextInt(Wrap.values().length)])
                .build();
    }

    /** All under fog, with no step in its history. */
    static TileMap fogged(TileMap map) {
        CellSet all = CellSet.of(IntStream.range(0, map.extent().size()));
        return map.toBuilder().story(map.story().withFog(all)).build();
    }

    /** The players' view, row by row. Fog is a question mark. */
    static List<String> seen(TileMap map) {
        TileMap view = map.forPlayers();
        StringBuilder symbols = new StringBuilder();
        for (int cell = 0; cell < view.extent().size(); cell++) {
            symbols.append(view.at(cell).lookOrPlain().glyph().replace('░', '?'));
        }
        view.story().objects().forEach(object -> symbols.setCharAt(object.cell(view.extent()), symbolOf(object)));
        return List.of(symbols.toString().split("(?<=\\G.{" + view.width() + "})"));
    }

    private static char symbolOf(MapObject object) {
        return switch (object.kind()) {
            case MapObject.HERO -> object.id().charAt(0);
            case MapObject.DOOR -> "/|+".charAt(object.door().ordinal());
            case MapObject.TRAP -> '^';
            default -> 'M';
        };
    }
}
