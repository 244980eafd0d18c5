package org.biomeforge.runtime.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Origin;
import org.biomeforge.api.error.InputException;
import org.biomeforge.runtime.PluginFailure;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** Brings the running plugins into line with their files. It is used by one thread at a time. */
public final class Swapper {
    private final FelixHost host;
    private final Loader loader;
    private final Editions editions;
    private final Consumer<PluginFailure> failures;
    private final Map<Path, Slot> slots = new TreeMap<>();
    private final List<Loaded> retired = new ArrayList<>();

    public Swapper(FelixHost host, Editions editions, Consumer<PluginFailure> failures) {
        this.host = host;
        this.editions = editions;
        this.failures = failures;
        loader = new Loader(host);
        publish();
    }

    public FelixHost host() {
        return host;
    }

    /** Applies all changes as one, and says whether there were any. */
    public boolean reconcile(Map<Path, String> fingerprints) {
        if (fingerprints.equals(fingerprints())) {
            return false;
        }
        for (Slot slot : new ArrayList<>(slots.values())) {
            if (!fingerprints.containsKey(slot.source)) {
                remove(slot);
            }
        }
        fingerprints.forEach((source, fingerprint) -> {
            Slot slot = slots.computeIfAbsent(source, unseen -> new Slot(source, false));
            if (slot.refusal == null && slot.running == null || !fingerprint.equals(slot.fingerprint)) {
                slot.fingerprint = fingerprint;
                slot.due = true;
                slot.reported = "";
            }
        });
        loadWhatIsDue();
        publish();
        slots.values().forEach(this::report);
        return true;
    }

    public Path stage(Path source) throws IOException {
        return loader.stage(source, host.engine(origins()));
    }

    public List<Catalog.Entry> addGuest(Path source, String fingerprint) {
        Slot slot = new Slot(source, true);
        slot.fingerprint = fingerprint;
        try {
            List<Catalog.Entry> added = load(slot);
            Slot twin = slots.put(source, slot);
            if (twin != null) {
                retire(twin.running);
            }
            publish();
            return added;
        } catch (Refusal.Raised raised) {
            sweep();
            throw raised.refusal.problems().isEmpty()
                    ? new InputException(slot.name() + ": " + raised.refusal.reason())
                    : new InputException(raised.refusal.problems());
        }
    }

    /** Plugins may need each other in any order, so those that failed are tried again after each success. */
    private void loadWhatIsDue() {
        boolean progress = true;
        while (progress) {
            progress = false;
            for (Slot slot : slots.values()) {
                if (slot.due || slot.refusal != null && slot.refusal.curable()) {
                    slot.due = false;
                    try {
                        load(slot);
                        progress = true;
                    } catch (Refusal.Raised raised) {
                        slot.refusal = raised.refusal;
                    }
                }
            }
        }
    }

    /** Replaces a plugin, and with it those that import its classes: all of them, or none. */
    private List<Catalog.Entry> load(Slot changed) throws Refusal.Raised {
        List<Slot> group = withDependents(changed);
        List<Bundle> outgoing = new ArrayList<>();
        group.forEach(slot -> Optional.ofNullable(slot.running).ifPresent(version -> outgoing.add(version.bundle())));
        Map<Long, Origin> others = origins();
        outgoing.forEach(bundle -> others.remove(bundle.getBundleId()));
        host.hidden.bundles.addAll(outgoing);
        List<Loaded> incoming = new ArrayList<>();
        List<Catalog.Entry> added;
        try {
            added = bringUp(changed.source, others, incoming);
            for (Slot dependent : group.subList(1, group.size())) {
                bringUpDependent(dependent, others, incoming);
            }
        } catch (Refusal.Raised raised) {
            outgoing.forEach(host.hidden.bundles::remove);
            incoming.forEach(this::retire);
            throw raised;
        }
        for (int i = 0; i < group.size(); i++) {
            retire(group.get(i).running);
            group.get(i).running = incoming.get(i);
        }
        changed.refusal = null;
        return added;
    }

    private List<Catalog.Entry> bringUp(Path source, Map<Long, Origin> others, List<Loaded> incoming)
            throws Refusal.Raised {
        Loaded version = loader.install(source, host.engine(others));
        incoming.add(version);
        Starter.start(version.bundle(), host.context());
        List<Catalog.Entry> added = loader.prove(version, others);
        others.put(version.bundle().getBundleId(), new Origin(source.toString(), "", Integer.MAX_VALUE - 1));
        return added;
    }

    private void bringUpDependent(Slot dependent, Map<Long, Origin> others, List<Loaded> incoming)
            throws Refusal.Raised {
        try {
            bringUp(Objects.requireNonNull(dependent.running).copy(), others, incoming);
        } catch (Refusal.Raised raised) {
            throw new Refusal.Raised("it would break " + dependent.name() + ": " + raised.refusal.reason(), true);
        }
    }

    private List<Slot> withDependents(Slot first) {
        List<Slot> group = new ArrayList<>(List.of(first));
        for (int i = 0; i < group.size(); i++) {
            Loaded provider = group.get(i).running;
            for (Slot slot : slots.values()) {
                if (provider != null
                        && slot.running != null
                        && !group.contains(slot)
                        && slot.running.importsFrom(provider)) {
                    group.add(slot);
                }
            }
        }
        return group;
    }

    private void remove(Slot removed) {
        for (Slot slot : withDependents(removed)) {
            retire(slot.running);
            slot.running = null;
            slot.due = true;
        }
        slots.remove(removed.source);
    }

    private void retire(@Nullable Loaded version) {
        if (version != null) {
            host.hidden.bundles.add(version.bundle());
            retired.add(version);
        }
    }

    private Map<Long, Origin> origins() {
        Map<Long, Origin> origins = new HashMap<>();
        slots.values().stream()
                .filter(slot -> slot.running != null)
                .sorted(Slot.BY_RANK)
                .forEachOrdered(slot -> {
                    Bundle bundle = Objects.requireNonNull(slot.running).bundle();
                    origins.put(
                            bundle.getBundleId(),
                            new Origin(slot.name(), FelixHost.versionOf(bundle), origins.size() + 1));
                });
        return origins;
    }

    private void publish() {
        Map<Long, Origin> origins = origins();
        editions.publish(host.engine(origins), origins.keySet());
        sweep();
    }

    private void report(Slot slot) {
        slot.failure()
                .filter(failure -> !failure.reason().equals(slot.reported))
                .ifPresent(failure -> {
                    slot.reported = failure.reason();
                    failures.accept(failure);
                });
    }

    /** Unloads the retired versions that no lease holds. */
    public void sweep() {
        List<Loaded> free = retired.stream()
                .filter(version -> !editions.isInUse(version.bundle().getBundleId()))
                .collect(Collectors.toList());
        retired.removeAll(free);
        loader.unload(free);
    }

    /** The files as they were when last acted on. */
    public Map<Path, String> fingerprints() {
        return slots.values().stream().collect(Collectors.toMap(slot -> slot.source, slot -> slot.fingerprint));
    }

    public List<PluginFailure> failures() {
        List<PluginFailure> all = new ArrayList<>();
        slots.values().forEach(slot -> slot.failure().ifPresent(all::add));
        return all;
    }
}
