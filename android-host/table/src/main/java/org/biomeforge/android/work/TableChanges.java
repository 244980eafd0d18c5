package org.biomeforge.android.work;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.biomeforge.api.error.InputException;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.Operations;

/**
 * Asks the map's source for changes, shows what comes of them, and keeps their secrets out of the players' view. Like
 * those of {@link CurrentMap}, each {@code prepare} method returns the step that commits its work.
 */
final class TableChanges {
    private final CurrentMap current;
    private final Consumer<StatusMessage> tell;

    /** What the heroes met while the players had the phone. */
    private final List<String> withheld = new CopyOnWriteArrayList<>();

    private volatile MapSource source;

    TableChanges(MapSource first, CurrentMap current, Consumer<StatusMessage> tell) {
        source = first;
        this.current = current;
        this.tell = tell;
    }

    MapSource source() {
        return source;
    }

    MapLibrary library() {
        return source.library().orElseThrow(() -> new InputException("only the game master changes the maps"));
    }

    /** Nothing is shown until the new source has been loaded. */
    void turnTo(MapSource next) {
        MapSource last = source;
        if (next != last) {
            source = next;
            current.clear();
            withheld.clear();
            last.close();
        }
    }

    /** It leaves the last message standing, unless the source has news. */
    Runnable prepareRefresh(Operations operations) {
        TableUpdate update = source.load(operations);
        return update.sentences().isEmpty() ? prepareQuietly(update, operations) : prepareSecretly(update, operations);
    }

    Runnable prepareEdit(EditSpec spec, Operations operations) {
        return prepare(source.edit(current.now().table().mapId(), spec, operations), operations);
    }

    Runnable preparePlay(String heroId, EditSpec spec, Operations operations) {
        return prepareSecretly(source.play(current.now().table().mapId(), heroId, spec, operations), operations);
    }

    /** What a hero met stays until the game master dismisses it. In the players' view, it waits for them. */
    private Runnable prepareSecretly(TableUpdate update, Operations operations) {
        Runnable commit = prepareQuietly(update, operations);
        return () -> {
            commit.run();
            if (current.hidesSecrets()) {
                withheld.addAll(update.sentences());
            }
            tell.accept(StatusMessage.alert(current.isForPlayers() ? "" : String.join(" ", update.sentences())));
        };
    }

    Runnable prepare(TableUpdate update, Operations operations) {
        Runnable commit = prepareQuietly(update, operations);
        return () -> {
            commit.run();
            tell.accept(StatusMessage.news(current.hidesSecrets() ? "" : String.join(" ", update.sentences())));
        };
    }

    Runnable prepareQuietly(TableUpdate update, Operations operations) {
        Runnable show = current.prepare(update.table(), operations);
        return () -> {
            update.commit().run();
            show.run();
        };
    }

    /** The last message may name a secret, so it goes. */
    Runnable prepareView(DisplayedMap.Options options, Operations operations) {
        Runnable show = current.prepareView(options, operations);
        return () -> {
            if (options.forPlayers()) {
                tell.accept(StatusMessage.NONE);
            } else {
                tell.accept(StatusMessage.alert(String.join(" ", withheld)));
                withheld.clear();
            }
            show.run();
        };
    }
}
