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
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.Topology;
import org.biomeforge.json.Fields;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.MapResult;
import org.biomeforge.operations.Operations;
import org.biomeforge.operations.Warning;

/** The one map that everyone is looking at. Changes take turns, and each is on the disk before anyone sees it. */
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
        TableMap first = plugins.use(operations -> state.load(operations, log).orElseGet(() -> {
            TableMap drawn = generateAny(operations, plugins.requested());
            state.save(drawn, operations.engine());
            return drawn;
        }));
        long revision = System.currentTimeMillis();
        now = new TableSnapshot(revision, revision, revision, first, List.of(), state.earlier());
    }

    private static TableMap generateAny(Operations operations, Optional<String> requested) {
        RuntimeException last = new InputException("no biome is installed");
        Optional<String> first = requested.or(() -> operations.biomeIds().stream()
                .filter(id ->
                        operations.findBiome(id).filter(Table::suitsAFirstMap).isPresent())
                .findFirst());
        for (String id :
                Stream.concat(first.stream(), operations.biomeIds().stream()).toList()) {
            try {
                return TableMap.generate(Recipe.of(id), operations);
            } catch (InputException | NoMapException | PluginException failure) {
                last = failure;
            }
        }
        throw last;
    }

    /** A game's levels are not what a table is mostly for, and a client written for 1.0 expects squares. */
    private static boolean suitsAFirstMap(Biome biome) {
        return biome.game().isEmpty() && biome.topology() == Topology.SQUARE;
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

    public Changed generate(Recipe recipe) {
        return inTurn(operations -> replace(TableMap.generate(recipe, operations), operations, Optional.empty()));
    }

    public Changed open(String name, byte[] file) {
        return inTurn(operations -> replace(state.readUpload(name, file, operations), operations, Optional.empty()));
    }

    public Changed restore(String name) {
        return inTurn(operations -> replace(state.readEarlier(name, operations), operations, Optional.of(name)));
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
            TableMap next = tableMap.withMap(edited.map());
            state.save(next, operations.engine());
            return new Changed(show(next), edited.sentences(), TableMap.warningsOf(edited));
        });
    }

    /**
     * Draws the map again with the plugins as they now are. See {@link Redraw} for what is kept.
     *
     * @return what takes that back, unless someone has changed the table since
     */
    Runnable redraw(Function<String, String> currentId, boolean mayReplace) {
        return inTurn(operations -> {
            TableMap old = now.current();
            TableMap next = exchange(old, Redraw.of(old, operations, currentId, mayReplace), operations);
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
            show(next);
        }
        return next;
    }

    private <T> T inTurn(Function<Operations, T> change) {
        turn.lock();
        try {
            return plugins.use(change);
        } finally {
            turn.unlock();
        }
    }

    /** The files are written in such an order that a kill between any two loses neither map. */
    private Changed replace(TableMap next, Operations operations, Optional<String> restored) {
        boolean irreplaceable = now.current().isIrreplaceable();
        if (irreplaceable) {
            state.setAside(now.current(), operations.engine());
        }
        state.save(next, operations.engine());
        restored.ifPresent(state::forget);
        List<String> notes = new ArrayList<>(irreplaceable ? List.of("The map before was set aside.") : List.of());
        next.warnings().forEach(message -> notes.add(new Warning(Warning.Topic.OTHER, message).sentence()));
        return new Changed(show(next), notes, next.warnings());
    }

    private synchronized TableSnapshot show(TableMap tableMap) {
        long revision = now.revision() + 1;
        now = new TableSnapshot(revision, revision, now.catalogRevision(), tableMap, now.problems(), state.earlier());
        notifyAll();
        return now;
    }

    synchronized void report(List<SourceProblem> problems, boolean catalogChanged) {
        if (catalogChanged || !problems.equals(now.problems())) {
            long revision = now.revision() + 1;
            long catalog = catalogChanged ? revision : now.catalogRevision();
            now = new TableSnapshot(
                    revision, now.mapRevision(), catalog, now.current(), List.copyOf(problems), now.earlier());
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
