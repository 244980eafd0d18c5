package org.biomeforge.android.work;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.Choices;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.ExportedFile;
import org.biomeforge.operations.MapResult;
import org.biomeforge.operations.Operations;
import org.biomeforge.operations.Warning;
import org.jspecify.annotations.Nullable;

/**
 * The app without its views. It lasts as long as the process. Every method returns at once and leaves the work to a
 * job; the outcome is a new {@link ScreenState}.
 */
public final class AppController implements AutoCloseable {
    /** Where a saved or shared map goes. It is given the whole file at once, on a worker. */
    public interface Destination {
        void write(byte[] file) throws IOException;
    }

    private static final Runnable NO_CHANGE = () -> {};

    private final Device device;
    private final AppStorage storage;
    private final CurrentMap current;
    private final JobQueue jobs = new JobQueue(this::changed, failure -> tell(StatusMessage.of(failure), failure));
    private final Set<Runnable> listeners = new CopyOnWriteArraySet<>();
    private final Queue<StagedBundle> pending = new ConcurrentLinkedQueue<>();
    private volatile StatusMessage message = StatusMessage.NONE;

    // Only the job whose turn it is writes these.
    private volatile @Nullable BundleManager bundles;
    private volatile Choices choices = Choices.NONE;
    private volatile List<AddedBundle> added = List.of();
    private volatile NewMapForm form = NewMapForm.BLANK;

    /** Starts the framework, and brings back the last map or makes a first one. */
    public AppController(Device device) {
        this.device = device;
        storage = new AppStorage(device.files());
        current = new CurrentMap(storage, device.images());
        jobs.submit(JobKind.STARTING, this::start);
    }

    private Runnable start() throws Exception {
        LocalFiles.empty(device.scratch());
        storage.open();
        current.listEarlier();
        bundles = new BundleManager(device, storage.plugins);
        AppStorage.Preferences preferences = storage.preferences();
        form = preferences.form();
        // The map comes first, since reading every biome and policy takes longer.
        if (Files.exists(storage.map)) {
            restore(DisplayedMap.Options.whole(preferences.forPlayers()));
        }
        refreshCatalog();
        bundles().failures().forEach(failure -> message = StatusMessage.refusal(failure.toString()));
        // By its turn, a file that started the app may have given it a map.
        return () -> submit(
                JobKind.GENERATING,
                operations -> current.displayed().isPresent()
                        ? NO_CHANGE
                        : current.prepareReplacement(
                                operations.generate(form.toSpec(choices)).map(), operations));
    }

    private void restore(DisplayedMap.Options options) {
        try {
            bundles()
                    .with(operations ->
                            current.prepareView(operations.open(storage.map).map(), options, operations))
                    .run();
            changed();
        } catch (InputException damaged) {
            message = StatusMessage.refusal("the last map could not be brought back: " + damaged.getMessage());
        }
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
        Optional<StagedBundle> asking = Optional.ofNullable(pending.peek());
        return new ScreenState(current.displayed(), choices, form, added, current.earlier(), job, message, asking);
    }

    /** Any map that is still being made is given up for this one. */
    public void generate(NewMapForm wanted) {
        jobs.cancel(kind -> kind == JobKind.GENERATING);
        submit(JobKind.GENERATING, operations -> {
            Request request = operations.request(wanted.toSpec(choices));
            DisplayedMap.checkSize(request.extent());
            MapResult made = operations.generate(request);
            String news = current.isForPlayers() ? "" : Captions.ofNewMap(made, operations);
            Runnable commit = commit(current.prepareReplacement(made.map(), operations), news);
            return () -> {
                form = wanted;
                commit.run();
            };
        });
    }

    public void edit(ToolUse use) {
        edit(use::toSpec);
    }

    public void undo() {
        edit(map -> EditSpec.of(EditType.UNDO));
    }

    public void redo() {
        edit(map -> EditSpec.of(EditType.REDO));
    }

    private void edit(Function<TileMap, EditSpec> spec) {
        int tapped = current.number();
        submit(JobKind.EDITING, operations -> {
            if (tapped != current.number() || current.isForPlayers()) {
                return NO_CHANGE;
            }
            MapResult edited = operations.edit(current.whole(), spec.apply(current.whole()));
            return commit(current.prepareEdit(edited.map(), operations), Captions.ofEdit(edited, operations));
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
        submit(JobKind.DRAWING, operations -> {
            Runnable show = current.prepareView(current.whole(), change.apply(current.options()), operations);
            // The last message may name a secret, so it goes.
            return commit(show, "");
        });
    }

    /** Swaps the map with an earlier one. */
    public void reopen(EarlierMap wanted) {
        submit(JobKind.OPENING, operations -> commit(current.prepareReopening(wanted, operations), ""));
    }

    public void delete(EarlierMap unwanted) {
        jobs.submit(JobKind.SAVING, () -> () -> current.delete(unwanted));
    }

    /** Opens a map, or adds a bundle or a biome. A bundle with code only becomes {@link ScreenState#pendingBundle}. */
    public void receive(Callable<String> name, Callable<InputStream> content) {
        jobs.submit(JobKind.OPENING, () -> {
            try (IncomingFile incoming = IncomingFile.copy(name.call(), content, device.scratch())) {
                return incoming.read(() -> incoming.isMap() ? open(incoming) : stage(incoming));
            }
        });
    }

    private Runnable open(IncomingFile incoming) {
        return bundles().with(operations -> {
            MapResult opened = operations.open(incoming.file());
            List<String> sentences = new ArrayList<>(List.of("Opened " + incoming.name() + "."));
            if (!current.isForPlayers()) {
                opened.sentences().forEach(sentence -> sentences.add(incoming.withKnownName(sentence)));
            }
            return commit(current.prepareReplacement(opened.map(), operations), String.join(" ", sentences));
        });
    }

    private Runnable stage(IncomingFile incoming) throws IOException {
        StagedBundle staged = bundles().examine(incoming.name(), incoming.file());
        return staged.facts().holdsCode() ? () -> pending.add(staged) : () -> install(staged);
    }

    /** Gives the user's word on a bundle with code. */
    public void answer(StagedBundle staged, boolean trusted) {
        if (pending.remove(staged)) {
            if (trusted) {
                install(staged);
            } else {
                LocalFiles.delete(staged.jar());
            }
        }
        changed();
    }

    private void install(StagedBundle staged) {
        changeBundles(() -> bundles().install(staged));
    }

    public void remove(AddedBundle bundle) {
        changeBundles(() -> bundles().remove(bundle));
    }

    private void changeBundles(Callable<String> change) {
        jobs.submit(JobKind.INSTALLING, () -> {
            message = StatusMessage.news(change.call());
            return this::refreshCatalog;
        });
    }

    /**
     * Writes the map with all of its levels, and in the players' view without its secrets.
     *
     * @param written called on the worker
     */
    public void export(Destination destination, Runnable written) {
        submit(JobKind.SAVING, operations -> {
            ExportedFile file = CurrentMap.fileOf(current.whole(), current.isForPlayers(), operations);
            try {
                destination.write(file.bytes());
            } catch (IOException failure) {
                throw InputException.of("cannot save the map", failure);
            }
            return () -> {
                written.run();
                if (!file.warnings().isEmpty() && !current.isForPlayers()) {
                    tell(file.warnings().stream().map(Warning::sentence).collect(Collectors.joining(" ")));
                }
            };
        });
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

    private void submit(JobKind kind, Function<Operations, Runnable> work) {
        jobs.submit(kind, () -> bundles().with(work));
    }

    /** Adds to a change of the map or the view what the user is told of it, and the saving of the preferences. */
    private Runnable commit(Runnable change, String news) {
        return () -> {
            message = StatusMessage.news(news);
            change.run();
            storage.save(new AppStorage.Preferences(form, current.isForPlayers()));
        };
    }

    private void refreshCatalog() {
        choices = bundles().with(Operations::choices);
        choices.problems().forEach(problem -> message = StatusMessage.refusal(problem));
        added = bundles().added();
        form = form.fitTo(choices);
    }

    private BundleManager bundles() {
        return Optional.ofNullable(bundles)
                .orElseThrow(() -> new InputException("the framework did not start; the self-test says why"));
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }

    /** A phone never calls this: it ends the process instead. */
    @Override
    public void close() {
        jobs.cancel(kind -> true);
        Optional.ofNullable(bundles).ifPresent(BundleManager::close);
    }
}
