package org.biomeforge.android.app;

import android.app.Activity;
import java.util.Optional;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.Subject;
import org.biomeforge.api.map.Room;
import org.biomeforge.edit.Details;
import org.biomeforge.operations.EditType;

/** A room's name and description. An area that is in no room becomes one as soon as it has either. */
final class RoomSheet extends TextSheet {
    RoomSheet(Activity activity, AppController controller, Subject subject) {
        super(activity, controller, subject.toSpec(EditType.DESCRIBE));
        Optional<Room> room = subject.room();
        say(
                R.id.heading,
                room.map(found -> string(R.string.room_number, found.number())).orElse(string(R.string.new_room)));
        say(R.id.label_title, string(R.string.name));
        say(R.id.note_title, string(R.string.room_description));
        bind(R.id.label, room.map(Room::name).orElse(""), Details::label);
        bind(R.id.note, room.map(Room::description).orElse(""), Details::note);
        reveal(R.id.unnumber, room.isPresent());
        onLeaving(R.id.unnumber, () -> controller.edit(subject.toSpec(EditType.UNNUMBER)));
    }
}
