package org.biomeforge.android.work;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Edited;
import org.biomeforge.edit.History;
import org.jspecify.annotations.Nullable;

/**
 * The app without its views. It lasts as long as the process. Every method returns at once and leaves the work to a
 * job; the outcome is a new {@link Screen}.
 */
public final class Workshop implements AutoCloseable {
    private static final Screen.Notice SILENCE = new Screen.Notice("", false);

    private final Device device;
    private final Drawer drawer;
    private final Jobs jobs = new Jobs(this::changed, this::fail);
    private final Set<Runnable> listeners = new CopyOnWriteArraySet<>();

    // Only the job whose turn it is writes these.
    private volatile @Nullable Library library;
    /** With its secrets, whichever view is shown. */
    private volatile @Nullable TileMap map;

    private volatile @Nullable Shown shown;
    private volatile Choices choices = Choices.NONE;
    private volatile List<Screen.Plugin> plugins = List.of();
    private volatile Order order = Order.usual();

    private volatile Screen.Notice notice = SILENCE;
    private final Queue<Screen.Offer> offers = new ConcurrentLinkedQueue<>();

    /** Starts the framework, and brings back the last map or makes a first one. */
    public Workshop(Device device) {
        this.device = device;
        drawer = new Drawer(device.files());
        jobs.submit(Task.STARTING, this::start);
    }

    private Runnable start() throws Exception {
        Disk.empty(device.scratch());
        Files.createDirectories(device.files());
        library = new Library(device, drawer.plugins);
        Drawer.Settings settings = drawer.settings();
        order = settings.order();
        // The map comes first, since reading every biome and policy takes longer.
        if (Files.exists(drawer.map)) {
            try {
                TileMap last = library().with(engine -> engine.open(drawer.map));
                show(last, Shown.of(last, 0, settings.forPlayers(), device.images()));
            } catch (InputException damaged) {
                complain("the last map could not be brought back: " + damaged.getMessage());
            }
        }
        takeStock();
        library().failures().forEach(failure -> complain(failure.toString()));
        // By its turn, a file that started the app may have given it a map.
        return () -> jobs.submit(
                Task.GENERATING,
                () -> map != null ? () -> {} : replace(library().with(order::make), notice));
    }

    /** It is called on any thread, whenever {@link #screen} may have changed. */
    public void onChange(Runnable changed) {
        listeners.add(changed);
    }

    public void forget(Runnable changed) {
        listeners.remove(changed);
    }

    public Screen screen() {
        // Read first, so that a screen with no task has all that the last one did.
        Optional<Task> task = jobs.task();
        return new Screen(
                Optional.ofNullable(shown), choices, order, plugins, task, notice, Optional.ofNullable(offers.peek()));
    }

    /** Any map that is still being made is given up for this one. */
    public void generate(Order wanted) {
        jobs.cancel(task -> task == Task.GENERATING);
        jobs.submit(Task.GENERATING, () -> {
            TileMap made = library().with(wanted::make);
            String news = isForPlayers() ? "" : library().with(engine -> Captions.ofNew(made, engine));
            Runnable commit = replace(made, new Screen.Notice(news, false));
            return () -> {
                order = wanted;
                commit.run();
            };
        });
    }

    public void edit(Edit edit) {
        change((now, warn) -> library().with(engine -> edit.applyTo(now, engine, warn)));
    }

    public void undo() {
        change((now, warn) -> History.undo(now));
    }

    public void redo() {
        change((now, warn) -> History.redo(now));
    }

    private void change(BiFunction<TileMap, Consumer<String>, Edited> change) {
        int tapped = mapNumber();
        jobs.submit(Task.EDITING, () -> {
            TileMap before = map();
            if (tapped != mapNumber() || isForPlayers()) {
                return () -> {};
            }
            List<String> warnings = new ArrayList<>();
            Edited edited = change.apply(before, warnings::add);
            String news = library().with(engine -> Captions.of(edited, warnings, engine));
            return adopt(edited.map(), false, new Screen.Notice(news, false));
        });
    }

    public void showToPlayers(boolean forPlayers) {
        jobs.submit(Task.DRAWING, () -> {
            TileMap now = map();
            Shown view = Shown.of(now, mapNumber(), forPlayers, device.images());
            return () -> {
                // The last notice may name a secret.
                notice = SILENCE;
                show(now, view);
                drawer.keep(new Drawer.Settings(order, forPlayers));
            };
        });
    }

    /** Swaps the map with the one that it replaced. */
    public void openPrevious() {
        jobs.submit(Task.OPENING, () -> {
            if (!Files.exists(drawer.previousMap)) {
                throw new InputException("there is no earlier map");
            }
            return replace(library().with(engine -> engine.open(drawer.previousMap)), SILENCE);
        });
    }

    /** Opens a map, or adds a bundle or a biome. A bundle with code only becomes an {@link Screen#offer offer}. */
    public void receive(Callable<String> name, Callable<InputStream> content) {
        jobs.submit(Task.OPENING, () -> {
            String known = name.call();
            Inbox.Arrival arrival = Inbox.receive(known, content, device.scratch());
            try {
                if (arrival.sort() == Inbox.Sort.MAP) {
                    return replace(
                            library().with(engine -> engine.open(arrival.file())),
                            new Screen.Notice("Opened " + known + ".", false));
                }
                Screen.Offer offer = library().examine(known, arrival.file());
                return offer.facts().holdsCode() ? () -> offers.add(offer) : () -> install(offer);
            } catch (InputException bad) {
                // The user knows nothing of the private copy.
                throw new InputException(
                        String.valueOf(bad.getMessage()).replace(arrival.file().toString(), known));
            } finally {
                Files.delete(arrival.file());
            }
        });
    }

    /** Gives the user's word on a bundle with code. */
    public void answer(Screen.Offer offer, boolean trusted) {
        if (offers.remove(offer) && trusted) {
            install(offer);
        }
        changed();
    }

    private void install(Screen.Offer offer) {
        jobs.submit(Task.INSTALLING, () -> {
            String added = library().install(offer);
            return () -> {
                tell(added);
                takeStock();
            };
        });
    }

    public void remove(Screen.Plugin plugin) {
        jobs.submit(Task.INSTALLING, () -> () -> {
            library().remove(plugin.file());
            tell("Removed " + plugin.file() + ".");
            takeStock();
        });
    }

    /**
     * Writes the map as it is shown, so in the players' view without its secrets.
     *
     * @param target opened only once the whole file is ready
     * @param written called on the worker
     */
    public void export(Callable<OutputStream> target, Runnable written) {
        jobs.submit(Task.SAVING, () -> {
            TileMap visible = isForPlayers() ? map().forPlayers() : map();
            byte[] file = library().with(engine -> Drawer.bytesOf(visible, engine));
            try (OutputStream out = target.call()) {
                out.write(file);
            } catch (IOException failure) {
                throw InputException.of("cannot save the map", failure);
            }
            return written;
        });
    }

    public void cancel() {
        if (jobs.cancel(Task::isCancellable)) {
            tell("Cancelled.");
        }
    }

    public void tell(String text) {
        notice = new Screen.Notice(text, false);
        changed();
    }

    private Runnable replace(TileMap another, Screen.Notice news) {
        return adopt(another, true, news);
    }

    private Runnable adopt(TileMap next, boolean isAnother, Screen.Notice news) {
        Shown view = Shown.of(next, mapNumber() + (isAnother ? 1 : 0), isForPlayers(), device.images());
        byte[] file = library().with(engine -> Drawer.bytesOf(next, engine));
        return () -> {
            notice = news;
            show(next, view);
            if (isAnother) {
                drawer.keep(new Drawer.Settings(order, view.forPlayers()));
            }
            drawer.keep(file, isAnother);
        };
    }

    private void show(TileMap whole, Shown view) {
        map = whole;
        shown = view;
        changed();
    }

    private void takeStock() {
        choices = library().with(engine -> Choices.of(engine, this::complain));
        plugins = library().plugins();
        order = choices.fit(order);
    }

    private boolean isForPlayers() {
        return Optional.ofNullable(shown).filter(Shown::forPlayers).isPresent();
    }

    private int mapNumber() {
        return Optional.ofNullable(shown).map(Shown::number).orElse(0);
    }

    private TileMap map() {
        return Optional.ofNullable(map).orElseThrow(() -> new InputException("there is no map yet"));
    }

    private Library library() {
        return Optional.ofNullable(library)
                .orElseThrow(() -> new InputException("the framework did not start; the self-test says why"));
    }

    private void fail(Throwable failure) {
        complain(Captions.of(failure));
    }

    private void complain(String text) {
        notice = new Screen.Notice(Captions.sentence(text), true);
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }

    /** A phone never calls this: it ends the process instead. */
    @Override
    public void close() {
        jobs.cancel(task -> true);
        Optional.ofNullable(library).ifPresent(Library::close);
    }
}
