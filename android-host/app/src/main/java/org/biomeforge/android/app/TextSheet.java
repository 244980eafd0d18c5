package org.biomeforge.android.app;

import android.app.Activity;
import android.widget.EditText;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.biomeforge.android.work.AppController;
import org.biomeforge.edit.Details;
import org.biomeforge.operations.EditSpec;

/** A sheet on which the game master writes about something. Only what they change is sent, however they leave it. */
abstract class TextSheet extends Sheet {
    private record Field(String saved, BiConsumer<Details, String> setter) {}

    private final AppController controller;
    private final EditSpec edit;
    private final String mapId;
    private final Map<Integer, Field> fields = new HashMap<>();
    private Details changes = new Details();

    TextSheet(Activity activity, AppController controller, EditSpec edit) {
        super(activity, R.layout.details);
        this.controller = controller;
        this.edit = edit;
        mapId = controller.screen().table().mapId();
        onLeaving(R.id.done, () -> {});
    }

    final void bind(int field, String text, BiConsumer<Details, String> setter) {
        this.<EditText>find(field).setText(text);
        fields.put(field, new Field(typed(field), setter));
    }

    /** What has not been sent yet. */
    final Details changes() {
        return changes;
    }

    @Override
    final void saveTyping() {
        fields.replaceAll((id, field) -> {
            if (!typed(id).equals(field.saved())) {
                field.setter().accept(changes, typed(id));
            }
            return new Field(typed(id), field.setter());
        });
        if (changes.isEmpty()) {
            return;
        }
        if (mapId.equals(controller.screen().table().mapId())) {
            controller.edit(edit.withDetails(changes));
        } else {
            controller.tell(string(R.string.map_has_changed));
        }
        changes = new Details();
    }
}
