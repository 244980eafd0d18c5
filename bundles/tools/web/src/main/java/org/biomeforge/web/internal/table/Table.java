package org.biomeforge.web.internal.table;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.edit.Edited;
import org.biomeforge.json.Fields;

/** The one map that everyone is looking at. Changes take turns, and each is on the disk before anyone sees it. */
public final class Table {
    /** The table just after a change, and what to tell whoever made it. */
    public record Changed(Snapshot snapshot, List<String> notes) {}

    private final Library library;
    private final Store store;
    private final Lock turn = new ReentrantLock(true);
    private volatile Snapshot now;
    private volatile boolean closed;

    public Table(Library library, Store store, Consumer<String> log) {
        this.library = library;
        this.store = store;
        Sitting first = library.use(shelf -> store.load(shelf.engine(), log).orElseGet(() -> {
            Sitting drawn = drawAny(shelf, library.favourite());
            store.save(drawn, shelf.engine());
            return drawn;
        }));
        long revision = System.currentTimeMillis();
        now = new Snapshot(revision, revision, revision, first, List.of(), store.earlier());
    }

    private static Sitting drawAny(Shelf shelf, Optional<String> favourite) {
        RuntimeException last = new InputException("no biome is installed");
        Optional<String> first = favourite.or(
                () -> shelf.biomeIds().stream().filter(id -> !shelf.hasGame(id)).findFirst());
        for (String id :
                Stream.concat(first.stream(), shelf.biomeIds().stream()).toList()) {
            try {
                return shelf.draw(Recipe.of(id));
            } catch (InputException | NoMapException | PluginException failure) {
                last = failure;
            }
        }
        throw last;
    }

    public Snapshot now() {
        return now;
    }

    /** Returns the table once it is past a revision, or as it is when the time is up or the server stops. */
    public synchronized Snapshot after(long revision, Duration patience) throws InterruptedException {
        long end = System.nanoTime() + patience.toNanos();
        while (now.revision() == revision && !closed && end - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
        }
        return now;
    }

    public Changed generate(Recipe recipe) {
        return inTurn(shelf -> replace(shelf.draw(recipe), shelf, Optional.empty()));
    }

    public Changed open(String name, byte[] file) {
        return inTurn(shelf -> replace(store.readUpload(name, file, shelf.engine()), shelf, Optional.empty()));
    }

    public Changed restore(String name) {
        return inTurn(shelf -> replace(store.readEarlier(name, shelf.engine()), shelf, Optional.of(name)));
    }

    public Changed edit(Fields edit) {
        return inTurn(shelf -> {
            Sitting sitting = now.sitting();
            if (!edit.text("map", sitting.id()).equals(sitting.id())) {
                throw new ConflictException("another map is on the table now, so that edit was not made");
            }
            List<String> notes = new ArrayList<>();
            Edited edited =
                    new Edits(edit, sitting.map(), shelf).apply(warning -> notes.add("Note that " + warning + "."));
            notes.addAll(0, edited.notes());
            Sitting next = sitting.withMap(edited.map());
            store.save(next, shelf.engine());
            return new Changed(show(next), notes);
        });
    }

    /**
     * Draws the map again with the plugins as they now are. See {@link Redraw} for what is kept.
     *
     * @return what takes that back, unless someone has changed the table since
     */
    Runnable redraw(Function<String, String> currentId, boolean mayReplace) {
        return inTurn(shelf -> {
            Sitting old = now.sitting();
            Sitting next = exchange(old, Redraw.of(old, shelf, currentId, mayReplace), shelf);
            return () -> inTurn(later -> exchange(next, old, later));
        });
    }

    private Sitting exchange(Sitting expected, Sitting next, Shelf shelf) {
        if (now.sitting() == expected && next != expected) {
            // A map whose edits were all undone is drawn again, yet they could still be redone.
            if (!next.id().equals(expected.id())
                    && !expected.map().story().undone().isEmpty()) {
                store.setAside(expected, shelf.engine());
            }
            store.save(next, shelf.engine());
            show(next);
        }
        return next;
    }

    private <T> T inTurn(Function<Shelf, T> change) {
        turn.lock();
        try {
            return library.use(change);
        } finally {
            turn.unlock();
        }
    }

    /** The files are written in such an order that a kill between any two loses neither map. */
    private Changed replace(Sitting next, Shelf shelf, Optional<String> restored) {
        boolean precious = now.sitting().isPrecious();
        if (precious) {
            store.setAside(now.sitting(), shelf.engine());
        }
        store.save(next, shelf.engine());
        restored.ifPresent(store::forget);
        return new Changed(show(next), precious ? List.of("The map before was set aside.") : List.of());
    }

    private synchronized Snapshot show(Sitting sitting) {
        long revision = now.revision() + 1;
        now = new Snapshot(revision, revision, now.catalogRevision(), sitting, now.notices(), store.earlier());
        notifyAll();
        return now;
    }

    synchronized void report(List<Notice> notices, boolean catalogChanged) {
        if (catalogChanged || !notices.equals(now.notices())) {
            long revision = now.revision() + 1;
            long catalog = catalogChanged ? revision : now.catalogRevision();
            now = new Snapshot(
                    revision, now.mapRevision(), catalog, now.sitting(), List.copyOf(notices), now.earlier());
            notifyAll();
        }
    }

    public boolean isClosed() {
        return closed;
    }

    /** Lets go of all who are waiting. */
    public synchronized void close() {
        closed = true;
        notifyAll();
    }
}
