package org.biomeforge.android.app;

import android.app.Activity;
import android.widget.EditText;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.Captions;
import org.biomeforge.android.work.LibraryController;
import org.biomeforge.android.work.ListedMap;
import org.biomeforge.android.work.TableState;

/** What can be done with one map of the library. */
final class MapSheet extends Sheet {
    private final LibraryController library;
    private final String id;
    private String name;

    MapSheet(Activity activity, AppController controller, ListedMap map) {
        super(activity, R.layout.map_sheet);
        library = controller.library();
        id = map.id();
        name = map.name();
        this.<EditText>find(R.id.name).setText(name);
        say(R.id.facts, Captions.ofListed(map, controller.screen().choices()));

        TableState table = controller.screen().table();
        ListedMap from = table.find(table.mapId()).orElse(map);
        boolean canBringHeroes = !from.id().equals(id) && from.heroes() > 0;
        say(R.id.bring_heroes, canBringHeroes ? string(R.string.bring_heroes, from.name()) : "");
        check(R.id.bring_heroes, canBringHeroes);
        reveal(R.id.under_fog, canBringHeroes || map.heroes() > 0);
        check(R.id.under_fog, canBringHeroes && map.heroes() == 0);
        say(R.id.play, string(table.role() == TableState.Role.OWNER ? R.string.play_here : R.string.show_to_players));

        onLeaving(R.id.play, () -> library.show(id, isChecked(R.id.bring_heroes), isChecked(R.id.under_fog)));
        onLeaving(R.id.duplicate, () -> library.duplicate(id));
        onLeaving(R.id.done, () -> {});
        on(R.id.delete, () -> askToDelete(true));
        on(R.id.cancel, () -> askToDelete(false));
        onLeaving(R.id.really_delete, () -> library.delete(id));
    }

    private void askToDelete(boolean asking) {
        say(R.id.question, string(R.string.delete_question, name));
        reveal(R.id.deleting, asking);
        reveal(R.id.choices, !asking);
        reveal(R.id.play_options, !asking);
    }

    @Override
    void saveTyping() {
        String typed = typed(R.id.name);
        if (!typed.isEmpty() && !typed.equals(name)) {
            name = typed;
            library.rename(id, name);
        }
    }
}
