package org.biomeforge.android.app;

import android.app.Activity;
import android.graphics.Color;
import android.graphics.drawable.GradientDrawable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.Captions;
import org.biomeforge.android.work.ListedMap;
import org.biomeforge.android.work.Subject;
import org.biomeforge.android.work.TableState;
import org.biomeforge.api.map.Figure;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.edit.Details;
import org.biomeforge.operations.EditType;

/** An object's label and note, and what only a figure, a door, a key or an exit has. All that is changed is one edit. */
final class DetailsSheet extends TextSheet {
    /** In the order of the names in {@code R.array.figure_colors}. */
    private static final List<Integer> COLORS =
            List.of(0x2F6FDB, 0xE8590C, 0x0FA3A3, 0xE0B20F, 0xE0559C, 0xC92A2A, 0x2F9E44, 0x30343F, 0xF4EFE2);

    DetailsSheet(Activity activity, AppController controller, Subject subject) {
        super(activity, controller, subject.toSpec(EditType.SET));
        MapObject object = subject.object().orElseThrow();
        say(R.id.heading, Captions.capitalized(Captions.spaced(object.kind())));
        say(R.id.label_title, string(object.isFigure() ? R.string.figure_name : R.string.label));
        say(R.id.note_title, string(R.string.note));
        bind(R.id.label, object.label(), Details::label);
        bind(R.id.note, object.note(), Details::note);
        if (object.isDoor() || object.kind().equals(MapObject.KEY)) {
            reveal(R.id.key_fields, true);
            bind(R.id.key, object.key(), Details::key);
        }
        if (object.isFigure()) {
            offerLooks(object.figure());
        }
        if (List.of(MapObject.EXIT, MapObject.DOOR, MapObject.SPAWN).contains(object.kind())) {
            offerMaps(object.leadsTo(), controller.screen().table());
        }
    }

    private void offerLooks(Figure figure) {
        reveal(R.id.figure_fields, true);
        String[] names = dialog.getContext().getResources().getStringArray(R.array.figure_colors);
        Map<String, Integer> colors = new LinkedHashMap<>();
        IntStream.range(0, names.length).forEach(index -> colors.put(names[index], COLORS.get(index)));
        int own = COLORS.indexOf(figure.color().orElse(-1));
        ChipGroup swatches = chips(R.id.color, name -> changes().color(colors.get(name)));
        swatches.show(List.of(names), name -> name, own < 0 ? "" : names[own]);
        colors.forEach((name, rgb) -> {
            GradientDrawable swatch = new GradientDrawable();
            swatch.setShape(GradientDrawable.OVAL);
            swatch.setColor(Color.BLACK | rgb);
            swatches.decorate(name, swatch);
        });

        List<String> sizes = IntStream.rangeClosed(1, Figure.MOST_CELLS_ACROSS)
                .mapToObj(Integer::toString)
                .collect(Collectors.toList());
        chips(R.id.figure_size, size -> changes().size(Integer.valueOf(size)))
                .show(sizes, size -> size, Integer.toString(figure.size()));
    }

    private void offerMaps(String leadsTo, TableState table) {
        List<String> ids = new ArrayList<>(List.of(""));
        table.maps().stream()
                .map(ListedMap::id)
                .filter(id -> !id.equals(table.mapId()))
                .forEach(id -> ids.add(1, id));
        if (!ids.contains(leadsTo)) {
            ids.add(1, leadsTo);
        }
        reveal(R.id.exit_fields, ids.size() > 1);
        chips(R.id.leads_to, id -> changes().leadsTo(id))
                .show(
                        ids,
                        id -> table.find(id)
                                .map(ListedMap::name)
                                .orElse(string(id.isEmpty() ? R.string.nowhere : R.string.lost_map)),
                        leadsTo);
    }

    private ChipGroup chips(int group, Consumer<String> picked) {
        return new ChipGroup(find(group), picked);
    }
}
