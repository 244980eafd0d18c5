package org.biomeforge.android.join;

import java.util.List;
import java.util.function.Function;
import org.biomeforge.android.join.JoinState.Status;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.Captions;
import org.biomeforge.android.work.DataInstaller;
import org.biomeforge.android.work.Device;
import org.jspecify.annotations.Nullable;

/** The app's place at one table. It passes on what its follower learns. */
final class Membership implements Follower.Listener {
    final JoinLink link;
    final RemoteTable table;

    private final AppController controller;
    private final Function<JoinLink, Transport> network;
    private final DataInstaller installer;
    private final BundleSync sync = new BundleSync();
    private final Runnable changed;
    private @Nullable Follower follower;
    private volatile Status status = Status.CONNECTING;
    private volatile String trouble = "";
    private volatile boolean takesBundles;
    private volatile List<JoinState.Bundle> bundles = List.of();
    private volatile String takenCatalog = "";

    /** The last one whose pings and errors were shown. */
    private volatile Snapshot seen = Snapshot.NONE;

    Membership(
            JoinLink link,
            AppController controller,
            Device device,
            Function<JoinLink, Transport> network,
            Runnable changed) {
        this.link = link;
        this.controller = controller;
        this.network = network;
        this.changed = changed;
        installer = new DataInstaller(controller, device);
        table = new RemoteTable(link.forPlayers(), newClient(), device.scratch());
    }

    private TableClient newClient() {
        return new TableClient(link, network.apply(link));
    }

    JoinState.Table state() {
        return new JoinState.Table(link, status, trouble, takesBundles, takesBundles ? bundles : List.of());
    }

    /** It counts from the next {@link #follow}. */
    void takeBundles(boolean wanted) {
        takesBundles = wanted && !link.forPlayers();
        takenCatalog = "";
    }

    /** Starts afresh, with no wait for the next try. Pings that were missed are not shown late. */
    synchronized void follow() {
        pause();
        if (status != Status.ENDED) {
            seen = Snapshot.NONE;
            follower = new Follower(table, newClient(), this);
            follower.start();
        }
    }

    synchronized void pause() {
        if (follower != null) {
            follower.stop();
            follower = null;
        }
    }

    @Override
    public void reached(Snapshot now, TableClient client) throws TableException, InterruptedException {
        controller.refresh();
        now.pingsSince(seen).forEach(controller::pinged);
        now.errorSince(seen)
                .filter(error -> !controller.screen().isForPlayers())
                .ifPresent(controller::tell);
        seen = now;
        report(Status.LIVE, "");

        String catalog = now.state().text("catalogRevision", "");
        if (takesBundles && !catalog.equals(takenCatalog)) {
            bundles = sync.run(client, installer);
            takenCatalog = catalog;
            changed.run();
        }
    }

    @Override
    public void lost(TableException failure) {
        seen = Snapshot.NONE;
        report(
                failure.reason == TableException.Reason.STALE_LINK ? Status.ENDED : Status.RECONNECTING,
                Captions.sentence(String.valueOf(failure.getMessage())));
    }

    private void report(Status now, String why) {
        if (now != status || !why.equals(trouble)) {
            trouble = why;
            status = now;
            changed.run();
        }
    }
}
