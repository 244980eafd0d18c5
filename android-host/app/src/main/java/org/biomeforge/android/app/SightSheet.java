package org.biomeforge.android.app;

import android.app.Activity;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.ScreenState;
import org.biomeforge.api.map.Sight;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.Selection;

/** How far the heroes see, and the fog over the whole map. */
final class SightSheet extends Sheet {
    private static final String OFF = "off";
    private static final String ANY = "any";
    private static final List<Integer> USUAL_RANGES = List.of(2, 4, 6, 8, 12, 24);

    private final ChipGroup ranges;

    SightSheet(Activity activity, AppController controller) {
        super(activity, R.layout.sight);
        ranges = new ChipGroup(find(R.id.sight_range), chip -> controller.edit(editFor(chip)));
        onLeaving(R.id.explore, () -> controller.edit(EditSpec.of(EditType.EXPLORE)));
        onLeaving(R.id.cover_all, () -> controller.edit(EditSpec.of(EditType.FOG, Selection.ALL)));
        onLeaving(R.id.uncover_all, () -> controller.edit(EditSpec.of(EditType.UNFOG, Selection.ALL)));
    }

    private static EditSpec editFor(String chip) {
        EditSpec edit = EditSpec.of(EditType.SIGHT).withSwitch(!chip.equals(OFF));
        return chip.equals(OFF) || chip.equals(ANY) ? edit : edit.withRange(Integer.parseInt(chip));
    }

    @Override
    void show(ScreenState screen) {
        Sight sight = screen.displayed()
                .map(displayed -> displayed.map().story().sight())
                .orElse(Sight.OFF);
        TreeSet<Integer> cells = new TreeSet<>(USUAL_RANGES);
        sight.range().ifPresent(cells::add);
        List<String> chips = Stream.concat(Stream.of(OFF, ANY), cells.stream().map(String::valueOf))
                .collect(Collectors.toList());
        String limit =
                sight.range().isPresent() ? Integer.toString(sight.range().getAsInt()) : ANY;
        ranges.show(chips, this::label, sight.equals(Sight.OFF) ? OFF : limit);
    }

    private String label(String chip) {
        return chip.equals(OFF) ? string(R.string.sight_off) : chip.equals(ANY) ? string(R.string.sight_any) : chip;
    }
}
