package org.biomeforge.api.map;

import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.look.ModelChoice;
import org.biomeforge.api.look.PlacedModel;

/** Picks among the alternative models of a map's tiles, by the seed and the place alone. */
public final class ModelPicker {
    /** Keeps the picks apart from all else that is drawn from the map's seed. */
    private static final long STREAM = 0x6D6F64656CL;

    private final TileMap map;
    private final long seed;

    /** One for this map, which any thread may ask. */
    public ModelPicker(TileMap map) {
        this.map = map;
        seed = Seeds.at(map.lookSeed(), STREAM);
    }

    /** The cell that is the first of this cell's tile when that is upright. It may lie off a chunk. */
    public Cell anchor(int number) {
        Piece piece = map.at(number);
        Cell cell = map.extent().cell(number);
        if (piece.part().isWhole()) {
            return cell;
        }
        Footprint footprint = new Footprint(map.topology(), piece.turn());
        Part first = footprint.standing(
                footprint.upright(piece.part()).at(Cell.of(0, 0)).orElse(piece.part()));
        return footprint.cells(piece.part(), cell).getOrDefault(first, cell);
    }

    /**
     * All of a cell's picks as one number. Its remainder by the first choice's count of alternatives is the index of
     * the one picked there, and the quotient holds the picks of the later choices in the same way.
     */
    public int picks(int number) {
        List<ModelChoice> choices = map.at(number).lookOrPlain().models();
        if (number < map.picks().size()) {
            return map.at(number).lookOrPlain().hasAlternatives()
                    ? Math.max(0, map.picks().get(number))
                    : 0;
        }
        int picks = 0;
        for (int index = choices.size() - 1; index >= 0; index--) {
            ModelChoice choice = choices.get(index);
            if (choice.alternatives().size() > 1) {
                picks = picks * choice.alternatives().size() + choice.indexAt(fraction(anchor(number), index));
            }
        }
        return picks;
    }

    private double fraction(Cell cell, int choice) {
        long column = Seeds.at(seed, map.originX() + cell.x());
        long place = Seeds.at(Seeds.at(column, map.originY() + cell.y()), cell.z());
        return (Seeds.at(place, choice) >>> 11) * 0x1.0p-53;
    }

    /** The models that a cell's tile shows. */
    public List<PlacedModel> models(int number) {
        List<ModelChoice> choices = map.at(number).lookOrPlain().models();
        if (choices.isEmpty()) {
            return List.of();
        }
        List<PlacedModel> models = new ArrayList<>();
        int picks = picks(number);
        for (ModelChoice choice : choices) {
            int count = choice.alternatives().size();
            models.addAll(choice.alternatives().get(picks % count).models());
            picks /= count;
        }
        return models;
    }
}
