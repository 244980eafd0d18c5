package org.biomeforge.png.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.Rooms;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;

/** Lays a dungeon's floors side by side as one flat map, the highest first, since each would hide those under it. */
final class FloorSheet {
    private static final int MOST_IN_ONE_ROW = 3;
    private static final int GAP = 1;

    private final Extent floors;
    private final int columns;
    private final Extent sheet;

    private FloorSheet(Extent floors) {
        this.floors = floors;
        columns = floors.levels() <= MOST_IN_ONE_ROW ? floors.levels() : (int) Math.ceil(Math.sqrt(floors.levels()));
        int rows = (floors.levels() + columns - 1) / columns;
        sheet = Extent.square(columns * (floors.width() + GAP) - GAP, rows * (floors.height() + GAP) - GAP);
    }

    /**
     * Whether it is stacked, with a numbered room on every level or with no air through which a lower level would show.
     * The players' view has no rooms, and so is known by the second.
     */
    static boolean suits(TileMap map) {
        return map.topology().hasLevels() && (hasRoomOnEveryLevel(map) || hasNoAir(map));
    }

    private static boolean hasRoomOnEveryLevel(TileMap map) {
        return map.rooms().all().stream()
                        .flatMapToInt(Room::cells)
                        .map(map.extent()::z)
                        .distinct()
                        .count()
                == map.extent().levels();
    }

    private static boolean hasNoAir(TileMap map) {
        List<Piece> seen = map.piecesInUse().stream()
                .filter(piece -> !isFog(piece) && !piece.isBlank())
                .toList();
        return map.extent().levels() > 1
                && seen.stream().anyMatch(Piece::opaque)
                && seen.stream().anyMatch(Piece::passable)
                && seen.stream().allMatch(FloorSheet::hidesBelow);
    }

    /** A flight of stairs may bring its own ground, but it is a cell to stand in. */
    private static boolean hidesBelow(Piece piece) {
        Look look = piece.lookOrPlain();
        return look.hasGround() || piece.passable() && !look.isInvisible();
    }

    private static boolean isFog(Piece piece) {
        return piece.tile().equals("fog");
    }

    static TileMap of(TileMap map) {
        return new FloorSheet(map.extent()).flatten(map);
    }

    private TileMap flatten(TileMap map) {
        List<Piece> palette = new ArrayList<>(map.palette());
        // Fog that lay on fog drew nothing, and here it lies on nothing.
        palette.replaceAll(
                piece -> isFog(piece) ? piece.withLook(piece.lookOrPlain().withGround(true)) : piece);
        palette.add(Piece.BLANK);
        int[] cells = new int[sheet.size()];
        Arrays.fill(cells, palette.size() - 1);
        for (int cell = 0; cell < floors.size(); cell++) {
            cells[onSheet(cell)] = map.paletteIndex(cell);
        }
        Story story = Story.NONE
                .withKinds(map.story().kinds())
                .withObjects(map.story().objects().stream()
                        .map(object -> object.withPosition(onSheet(object.position())))
                        .toList())
                .withFog(CellSet.of(map.story().fog().stream().map(this::onSheet)));
        List<Room> rooms = map.rooms().all().stream()
                .map(room -> room.withCells(room.cells().map(this::onSheet)))
                .toList();
        return TileMap.builder(sheet, palette, cell -> cells[cell])
                .seed(map.seed())
                .cellSize(map.cellSize().orElse(null))
                .story(story)
                .rooms(new Rooms(rooms))
                .build();
    }

    private int onSheet(int cell) {
        return sheet.number(onSheet(floors.cell(cell)));
    }

    private Cell onSheet(Cell cell) {
        int place = floors.levels() - 1 - cell.z();
        return Cell.of(
                place % columns * (floors.width() + GAP) + cell.x(),
                place / columns * (floors.height() + GAP) + cell.y());
    }
}
