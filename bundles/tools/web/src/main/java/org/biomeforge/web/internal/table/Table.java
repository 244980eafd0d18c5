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
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.json.Fields;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.MapResult;
import org.biomeforge.operations.Operations;
import org.biomeforge.operations.Warning;

/** The campaign's maps, of which the game master works on one and the players see one. Changes take turns, and each is on the disk before anyone sees it. */
public final class Table {
    /**
     * The table just after a change, and what to tell whoever made it.
     *
     * @param notes whole sentences, which end with one for each warning
     */
    public record Changed(TableSnapshot snapshot, List<String> notes, List<String> warnings) {}

    private final TablePlugins plugins;
    private final StateFolder state;
    private final Lock turn = new ReentrantLock(true);
    private volatile TableSnapshot now;

    private volatile boolean closed;

    public Table(TablePlugins plugins, StateFolder state, Consumer<String> log) {
        this.plugins = plugins;
        this.state = state;
        now = plugins.use(operations -> FirstSnapshot.of(state, plugins.requested(), operations, log));
    }

    public TableSnapshot now() {
        return now;
    }

    /** Returns the table once it is past a revision, or as it is when the time is up or the server stops. */
    public synchronized TableSnapshot after(long revision, Duration patience) throws InterruptedException {
        long end = System.nanoTime() + patience.toNanos();
        while (now.revision() == revision && !closed && end - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
        }
        return now;
    }

    /** This, {@link #open} and {@link #restore} show their map to the players at once, as 1.0 promised. */
    public Changed generate(Recipe recipe) {
        return inTurn(operations -> replace(TableMap.generate(recipe, operations), true, operations));
    }

    public Changed open(String name, byte[] file) {
        return inTurn(operations -> replace(state.readUpload(name, file, operations), true, operations));
    }

    public Changed restore(String file) {
        return inTurn(operations -> {
            List<String> files = now.earlier().stream().map(SetAsideMap::file).toList();
            if (!files.contains(file)) {
                throw new InputException(Suggestions.unknown("earlier map", file, files));
            }
            return replace(find(now.earlier().get(files.indexOf(file)).id(), operations), true, operations);
        });
    }

    public Changed edit(Fields edit) {
        return inTurn(operations -> {
            TableMap tableMap = now.current();
            if (!edit.text("map", tableMap.id()).equals(tableMap.id())) {
                throw new ConflictException("another map is on the table now, so that edit was not made");
            }
            EditSpec spec = EditJson.read(edit);
            Precondition.check(edit, tableMap.map());
            MapResult edited = operations.edit(tableMap.map(), spec);
            update(tableMap.withMap(edited.map()), operations);
            return new Changed(now, now.withMapNames(edited.sentences()), TableMap.warningsOf(edited));
        });
    }

    /**
     * Draws the map again with the plugins as they now are. See {@link Redraw} for what is kept.
     *
     * @return what takes that back, unless someone has changed the table since
     */
    Runnable redraw(Function<String, String> currentId, boolean mayReplace) {
        // The search is not made in turn, since it would hold up the players' moves.
        TableMap searched = now.current();
        Optional<TableMap> found = plugins.use(operations -> Redraw.fresh(searched, operations, currentId));
        return inTurn(operations -> {
            TableMap old = now.current();
            Optional<TableMap> fresh =
                    old.id().equals(searched.id()) ? found : Redraw.fresh(old, operations, currentId);
            TableMap next = exchange(
                    old,
                    fresh.map(drawn -> Redraw.of(old, drawn, operations, mayReplace))
                            .orElse(old),
                    operations);
            return () -> inTurn(later -> exchange(next, old, later));
        });
    }

    private TableMap exchange(TableMap expected, TableMap next, Operations operations) {
        if (now.current() == expected && next != expected) {
            // A map whose edits were all undone is drawn again, yet they could still be redone.
            if (!next.id().equals(expected.id())
                    && !expected.map().story().undone().isEmpty()) {
                state.setAside(expected, operations.engine());
            }
            state.save(next, operations.engine());
            publish(next, now.isShown(expected.id()) ? Optional.of(next) : now.shown());
        }
        return next;
    }

    /** The methods below that take operations, or that write, are called only from within this. */
    <T> T inTurn(Function<Operations, T> change) {
        turn.lock();
        try {
            return plugins.use(change);
        } finally {
            turn.unlock();
        }
    }

    private SetAsideMap placeOf(String id) {
        return now.earlier().stream()
                .filter(place -> place.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new ConflictException("the campaign has no such map; it may have been deleted"));
    }

    TableMap find(String id, Operations operations) {
        return Stream.concat(Stream.of(now.current()), now.shown().stream())
                .filter(map -> map.id().equals(id))
                .findFirst()
                .orElseGet(() -> state.read(placeOf(id), operations));
    }

    String nameOf(String id) {
        return (now.current().id().equals(id)
                        ? now.current().listing()
                        : placeOf(id).listing())
                .name();
    }

    /** Saves a new version of one of the campaign's maps. */
    void update(TableMap next, Operations operations) {
        boolean isCurrent = next.id().equals(now.current().id());
        if (isCurrent) {
            state.save(next, operations.engine());
        } else {
            state.save(placeOf(next.id()), next, operations.engine());
        }
        publish(isCurrent ? next : now.current(), now.isShown(next.id()) ? Optional.of(next) : now.shown());
    }

    /**
     * Puts a new map, or one of the campaign's, on the game master's table. The files are written in such an order that a
     * kill between any two loses neither map, and shows the players no private one.
     */
    Changed replace(TableMap arriving, boolean showsIt, Operations operations) {
        TableMap old = now.current();
        boolean staysShown = now.isShown(old.id()) && !showsIt;
        boolean keepsOld = old.isIrreplaceable() || staysShown;
        boolean isNew = arriving.listing().added() == 0;
        List<String> names = new ArrayList<>(Listings.namesOf(now.earlier()));
        names.addAll(keepsOld ? List.of(old.listing().name()) : List.of());
        TableMap next = isNew ? Listings.listed(arriving.withId(TableMap.newId()), names, operations) : arriving;
        Optional<SetAsideMap> left = isNew ? Optional.empty() : Optional.of(placeOf(next.id()));
        if (staysShown) {
            state.saveShown(old.id());
        }
        if (keepsOld) {
            state.setAside(old, operations.engine());
        }
        state.save(next, operations.engine());
        left.ifPresent(state::delete);
        boolean isShown = showsIt || now.isShown(next.id());
        if (isShown) {
            state.saveCurrentIsShown();
        }
        publish(next, isShown ? Optional.of(next) : now.shown());
        List<String> notes =
                new ArrayList<>(old.isIrreplaceable() ? List.of("The map before was set aside.") : List.of());
        next.warnings().forEach(message -> notes.add(new Warning(Warning.Topic.OTHER, message).sentence()));
        return new Changed(now, notes, next.warnings());
    }

    /** Adds a map to the campaign, and leaves both the game master's table and the players' as they are. */
    void add(TableMap map, Operations operations) {
        List<String> names = new ArrayList<>(Listings.namesOf(now.earlier()));
        names.add(now.current().listing().name());
        state.setAside(Listings.listed(map, names, operations), operations.engine());
        publish(now.current(), now.shown());
    }

    void show(Optional<TableMap> map) {
        String id = map.map(TableMap::id).orElse("");
        if (id.equals(now.current().id())) {
            state.saveCurrentIsShown();
        } else {
            state.saveShown(id);
        }
        publish(now.current(), map);
    }

    /** @param id of a map that is neither current nor shown */
    void delete(String id) {
        state.delete(placeOf(id));
        publish(now.current(), now.shown());
    }

    private synchronized void publish(TableMap current, Optional<TableMap> shown) {
        now = now.withMaps(current, shown, state.earlier(current.id()));
        notifyAll();
    }

    /** Passes on news that is not saved. */
    synchronized void announce(UnaryOperator<TableSnapshot> news) {
        now = news.apply(now);
        notifyAll();
    }

    synchronized void report(List<SourceProblem> problems, boolean catalogChanged) {
        if (catalogChanged || !problems.equals(now.problems())) {
            now = now.withProblems(List.copyOf(problems), catalogChanged);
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
