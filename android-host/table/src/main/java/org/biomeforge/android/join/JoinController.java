package org.biomeforge.android.join;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Function;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.Captions;
import org.biomeforge.android.work.Device;
import org.biomeforge.api.error.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Joins a table and leaves it. Every method returns at once, and the outcome is a new {@link JoinState}. The network is
 * used only while a link is being tried, or a table is joined and the app is on the screen.
 */
public final class JoinController implements AutoCloseable {
    private final AppController controller;
    private final Device device;
    private final Function<JoinLink, Transport> network;
    private final Set<Runnable> listeners = new CopyOnWriteArraySet<>();
    private @Nullable Membership joined;
    private @Nullable Membership tried;
    private String refusal = "";
    private boolean isOnScreen = true;

    /** Goes back to the table that the app was at, if it was at one. */
    public JoinController(AppController controller, Device device, Function<JoinLink, Transport> network) {
        this.controller = controller;
        this.device = device;
        this.network = network;
        SavedLink.read(device.files()).ifPresent(saved -> {
            Membership last = membershipOf(saved.link());
            last.takeBundles(saved.takesBundles());
            turnTo(last);
        });
    }

    private Membership membershipOf(JoinLink link) {
        return new Membership(link, controller, device, network, this::changed);
    }

    /** It is called on any thread, whenever {@link #state} may have changed. */
    public void addListener(Runnable changed) {
        listeners.add(changed);
    }

    public void removeListener(Runnable changed) {
        listeners.remove(changed);
    }

    public synchronized JoinState state() {
        return new JoinState(Optional.ofNullable(joined).map(Membership::state), tried != null, refusal);
    }

    /** Tries the link in a text. Until it has worked, the app stays where it is. */
    public synchronized void join(String text) {
        cancel();
        try {
            Membership wanted = membershipOf(JoinLink.parse(text));
            tried = wanted;
            Thread attempt = new Thread(() -> finish(wanted, firstContact(wanted)), "biomeforge-join");
            attempt.setDaemon(true);
            attempt.start();
        } catch (InputException noLink) {
            refusal = Captions.sentence(String.valueOf(noLink.getMessage()));
        }
        changed();
    }

    /** @return why it failed, if it did */
    private static Optional<String> firstContact(Membership wanted) {
        try {
            wanted.table.catchUp();
            return Optional.empty();
        } catch (TableException failure) {
            return Optional.of(String.valueOf(failure.getMessage()));
        }
    }

    private synchronized void finish(Membership wanted, Optional<String> failure) {
        if (tried == wanted) {
            tried = null;
            refusal = failure.map(Captions::sentence).orElse("");
            if (!failure.isPresent()) {
                turnTo(wanted);
                save(wanted);
            }
            changed();
        }
    }

    private synchronized void turnTo(Membership next) {
        Optional.ofNullable(joined).ifPresent(Membership::pause);
        joined = next;
        controller.use(next.table);
        followIfOnScreen();
    }

    private void save(Membership membership) {
        try {
            new SavedLink(membership.link, membership.state().takesBundles()).write(device.files());
        } catch (InputException diskFull) {
            controller.tell(Captions.sentence("the link is not kept for a restart: " + diskFull.getMessage()));
        }
    }

    /** Gives up the link that is being tried, and forgets why the last one failed. */
    public synchronized void cancel() {
        Optional.ofNullable(tried).ifPresent(attempt -> attempt.table.close());
        tried = null;
        refusal = "";
        changed();
    }

    /** Forgets the table and its link, and goes back to the phone's own maps. The bundles that were taken stay. */
    public synchronized void leave() {
        if (joined != null) {
            joined.pause();
            joined = null;
            SavedLink.delete(device.files());
            controller.useOwnMaps();
        }
        cancel();
    }

    /** Whether to take the table's biomes and trained policies, now and whenever they change. It is for a game master. */
    public synchronized void takeBundles(boolean wanted) {
        if (joined != null) {
            joined.takeBundles(wanted);
            save(joined);
            followIfOnScreen();
            changed();
        }
    }

    /** The table is not followed while the app cannot be seen. */
    public synchronized void setOnScreen(boolean now) {
        if (now != isOnScreen) {
            isOnScreen = now;
            followIfOnScreen();
        }
    }

    private void followIfOnScreen() {
        Optional.ofNullable(joined).ifPresent(isOnScreen ? Membership::follow : Membership::pause);
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }

    /** A phone never calls this: it ends the process instead. */
    @Override
    public void close() {
        cancel();
        setOnScreen(false);
    }
}
