package org.biomeforge.android.work;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.ExportedFile;
import org.biomeforge.operations.Operations;
import org.jspecify.annotations.Nullable;

/**
 * The app without its views. It lasts as long as the process. Every method returns at once and leaves the work to a
 * job; the outcome is a new {@link ScreenState}.
 */
public final class AppController implements AutoCloseable {
    /** Where a saved or shared file goes. It is given the whole file at once, on a worker. */
    public interface Destination {
        void write(byte[] file) throws IOException;
    }

    private static final Runnable NO_CHANGE = () -> {};

    private final Device device;
    private final AppStorage storage;
    private final LocalMaps ownMaps;
    private final CurrentMap current;
    private final TableChanges table;
    private final JobQueue jobs = new JobQueue(this::changed, failure -> tell(StatusMessage.of(failure), failure));
    final InstalledBundles bundles = new InstalledBundles(jobs, told -> this.message = told);
    private final Set<Runnable> listeners = new CopyOnWriteArraySet<>();
    private final AtomicBoolean isRefreshDue = new AtomicBoolean();
    private volatile StatusMessage message = StatusMessage.NONE;
    private volatile @Nullable Ping ping;

    /** Only the job whose turn it is writes it. */
    private volatile NewMapForm form = NewMapForm.BLANK;

    /** Starts the framework, and brings back the last map or makes a first one. */
    public AppController(Device device) {
        this.device = device;
        storage = new AppStorage(device.files());
        ownMaps = new LocalMaps(storage.maps, device.images());
        current = new CurrentMap(device.images());
        table = new TableChanges(ownMaps, current, told -> message = told);
        jobs.submit(JobKind.STARTING, this::start);
    }

    private Runnable start() throws Exception {
        LocalFiles.empty(device.scratch());
        storage.open();
        bundles.start(new BundleManager(device, storage.plugins));
        AppStorage.Preferences preferences = storage.preferences();
        form = preferences.form();
        current.preferPlayersView(preferences.forPlayers());
        // The map comes first, since reading every biome and policy takes longer.
        try {
            bundles.manager().with(this::prepareLastMap).run();
            changed();
        } catch (InputException damaged) {
            message = StatusMessage.refusal("the last map could not be brought back: " + damaged.getMessage());
        }
        bundles.readCatalog();
        bundles.manager().failures().forEach(failure -> message = StatusMessage.refusal(failure.toString()));
        return () -> submit(JobKind.GENERATING, this::prepareFirstMap);
    }

    private Runnable prepareLastMap(Operations operations) {
        LooseMaps.takeIn(device.files(), storage.maps, operations);
        return table.prepareQuietly(ownMaps.restore(operations), operations);
    }

    /** By its turn, a file or a link that started the app may have given it a map. */
    private Runnable prepareFirstMap(Operations operations) {
        if (table.source() != ownMaps || current.now().displayed().isPresent()) {
            return NO_CHANGE;
        }
        return table.prepareQuietly(
                ownMaps.generate(screen().form().toSpec(bundles.choices()), operations), operations);
    }

    /** It is called on any thread, whenever {@link #screen} may have changed. */
    public void addListener(Runnable changed) {
        listeners.add(changed);
    }

    public void removeListener(Runnable changed) {
        listeners.remove(changed);
    }

    public ScreenState screen() {
        // Read first, so that a screen with no job has all that the last one did.
        Optional<JobKind> job = jobs.runningKind();
        CurrentMap.Snapshot now = current.now();
        return new ScreenState(
                now.displayed(),
                now.table(),
                bundles.choices(),
                form.fitTo(bundles.choices()),
                bundles.added(),
                job,
                message,
                Optional.ofNullable(ping),
                bundles.pending());
    }

    /** Turns to the maps of a source, and closes the last. */
    public void use(MapSource source) {
        jobs.submit(JobKind.UPDATING, () -> () -> table.turnTo(source));
        submit(JobKind.UPDATING, table::prepareRefresh);
    }

    public void useOwnMaps() {
        use(ownMaps);
        submit(JobKind.GENERATING, this::prepareFirstMap);
    }

    /** Loads the source again. Any thread may call it, and calls that come faster than the jobs count as one. */
    public void refresh() {
        if (isRefreshDue.compareAndSet(false, true)) {
            jobs.submit(JobKind.UPDATING, () -> {
                isRefreshDue.set(false);
                return bundles.manager().with(table::prepareRefresh);
            });
        }
    }

    public LibraryController library() {
        return new LibraryController(this, table);
    }

    /** Any map that is still being made is given up for this one. */
    public void generate(NewMapForm wanted) {
        jobs.cancel(kind -> kind == JobKind.GENERATING);
        submit(JobKind.GENERATING, operations -> {
            TableUpdate made = table.library().generate(wanted.toSpec(bundles.choices()), operations);
            return inTurn(table.prepare(made, operations), () -> savePreferences(wanted));
        });
    }

    /** Makes an edit as the game master. The players' view takes none. */
    public void edit(EditSpec spec) {
        edit(spec, NO_CHANGE);
    }

    /** @param done called on the worker, unless the edit is refused */
    void edit(EditSpec spec, Runnable done) {
        onThisMap(operations -> current.isForPlayers() ? NO_CHANGE : inTurn(table.prepareEdit(spec, operations), done));
    }

    /** Moves a hero, or has it use a door, by the players' rules. */
    public void play(String heroId, EditSpec spec) {
        onThisMap(operations -> table.preparePlay(heroId, spec, operations));
    }

    public void undo() {
        edit(EditSpec.of(EditType.UNDO));
    }

    public void redo() {
        edit(EditSpec.of(EditType.REDO));
    }

    /** Points a cell out on every screen. */
    void ping(Cell cell) {
        onThisMap(operations -> {
            table.source().ping(cell);
            return () -> pinged(cell);
        });
    }

    /** Points a cell out on this screen. Any thread may call it. */
    public void pinged(Cell cell) {
        ping = new Ping(cell);
        changed();
    }

    /** It is dropped if another map is on the table by its turn. */
    private void onThisMap(Function<Operations, Runnable> work) {
        int tapped = current.number();
        submit(JobKind.EDITING, operations -> tapped == current.number() ? work.apply(operations) : NO_CHANGE);
    }

    /** Works something out about the map as it is shown, if there is one. The answer is given on the worker. */
    public <T> void ask(BiFunction<TileMap, Operations, T> question, Consumer<T> answered) {
        submit(JobKind.DRAWING, operations -> {
            Optional<T> answer = current.now().displayed().map(shown -> question.apply(shown.map(), operations));
            return () -> answer.ifPresent(answered);
        });
    }

    public void showToPlayers(boolean forPlayers) {
        changeView(now -> new DisplayedMap.Options(forPlayers, now.topLevel(), now.roofsLifted()));
    }

    /** Shows more of a stacked map's levels, or fewer if the number is negative. Roofs are put back, or lifted. */
    public void moveCutaway(int levels) {
        changeView(now -> new DisplayedMap.Options(
                now.forPlayers(), OptionalInt.of(now.topLevel().orElse(0) + levels), levels < 0));
    }

    private void changeView(UnaryOperator<DisplayedMap.Options> change) {
        submit(
                JobKind.DRAWING,
                operations -> inTurn(
                        table.prepareView(change.apply(current.options()), operations), () -> savePreferences(form)));
    }

    private void savePreferences(NewMapForm lastUsed) {
        form = lastUsed;
        storage.save(new AppStorage.Preferences(form, current.prefersPlayersView()));
    }

    /**
     * Opens a map, or adds a campaign, a bundle or a biome. A bundle with code only becomes {@link
     * ScreenState#pendingBundle}.
     */
    public void receive(Callable<String> name, Callable<InputStream> content) {
        jobs.submit(JobKind.OPENING, () -> {
            try (IncomingFile incoming = IncomingFile.copy(name.call(), content, device.scratch())) {
                return incoming.read(() -> incoming.holdsMaps()
                        ? bundles.manager()
                                .with(operations ->
                                        table.prepare(incoming.addTo(table.library(), operations), operations))
                        : bundles.stage(incoming));
            }
        });
    }

    /** Gives the user's word on a bundle with code. */
    public void answer(StagedBundle staged, boolean trusted) {
        bundles.answer(staged, trusted);
        changed();
    }

    public void remove(AddedBundle bundle) {
        bundles.remove(bundle);
    }

    /**
     * Writes the map with all of its levels, and in the players' view without its secrets.
     *
     * @param written called on the worker
     */
    public void export(Destination destination, Runnable written) {
        submit(JobKind.SAVING, operations -> {
            ExportedFile file = CurrentMap.fileOf(current.whole(), current.isForPlayers(), operations);
            write(file.bytes(), "the map", destination);
            boolean warns = !file.warnings().isEmpty() && !current.isForPlayers();
            return inTurn(written, warns ? () -> tell(Captions.ofWarnings(file.warnings())) : NO_CHANGE);
        });
    }

    static void write(byte[] file, String what, Destination destination) {
        try {
            destination.write(file);
        } catch (IOException failure) {
            throw InputException.of("cannot save " + what, failure);
        }
    }

    public void cancel() {
        if (jobs.cancel(JobKind::isCancellable)) {
            tell("Cancelled.");
        }
    }

    public void tell(String text) {
        message = StatusMessage.news(text);
        changed();
    }

    /** Tells of a failure outside the jobs, and keeps its trace for a report. */
    public void report(String text, Throwable failure) {
        tell(StatusMessage.fault(text, failure), failure);
    }

    private void tell(StatusMessage error, Throwable failure) {
        if (!error.trace().isEmpty()) {
            new FailureLog(device.files()).record(failure);
        }
        message = error;
        changed();
    }

    void submit(JobKind kind, Function<Operations, Runnable> work) {
        jobs.submit(kind, () -> bundles.manager().with(work));
    }

    private static Runnable inTurn(Runnable first, Runnable second) {
        return () -> {
            first.run();
            second.run();
        };
    }

    void changed() {
        listeners.forEach(Runnable::run);
    }

    /** A phone never calls this: it ends the process instead. */
    @Override
    public void close() {
        jobs.cancel(kind -> true);
        table.source().close();
        bundles.close();
    }
}
