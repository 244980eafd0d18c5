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
public final class PluginSwapper {
    private final FelixHost host;
    private final BundleLoader loader;
    private final Editions editions;
    private final Consumer<PluginFailure> failures;
    private final Map<Path, PluginSlot> slots = new TreeMap<>();
    private final List<LoadedBundle> retired = new ArrayList<>();

    public PluginSwapper(FelixHost host, Editions editions, Consumer<PluginFailure> failures) {
        this.host = host;
        this.editions = editions;
        this.failures = failures;
        loader = new BundleLoader(host);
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
        for (PluginSlot slot : new ArrayList<>(slots.values())) {
            if (!fingerprints.containsKey(slot.source)) {
                remove(slot);
            }
        }
        fingerprints.forEach((source, fingerprint) -> {
            PluginSlot slot = slots.computeIfAbsent(source, unseen -> new PluginSlot(source, false));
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
        PluginSlot slot = new PluginSlot(source, true);
        slot.fingerprint = fingerprint;
        try {
            List<Catalog.Entry> added = load(slot);
            PluginSlot twin = slots.put(source, slot);
            if (twin != null) {
                retire(twin.running);
            }
            publish();
            return added;
        } catch (PluginRefusal.Raised raised) {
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
            for (PluginSlot slot : slots.values()) {
                if (slot.due || slot.refusal != null && slot.refusal.curable()) {
                    slot.due = false;
                    try {
                        load(slot);
                        progress = true;
                    } catch (PluginRefusal.Raised raised) {
                        slot.refusal = raised.refusal;
                    }
                }
            }
        }
    }

    /** Replaces a plugin, and with it those that import its classes: all of them, or none. */
    private List<Catalog.Entry> load(PluginSlot changed) throws PluginRefusal.Raised {
        List<PluginSlot> group = withDependents(changed);
        List<Bundle> outgoing = new ArrayList<>();
        group.forEach(slot -> Optional.ofNullable(slot.running).ifPresent(version -> outgoing.add(version.bundle())));
        Map<Long, Origin> others = origins();
        outgoing.forEach(bundle -> others.remove(bundle.getBundleId()));
        host.hidden.bundles.addAll(outgoing);
        List<LoadedBundle> incoming = new ArrayList<>();
        List<Catalog.Entry> added;
        try {
            added = bringUp(changed.source, others, incoming);
            for (PluginSlot dependent : group.subList(1, group.size())) {
                bringUpDependent(dependent, others, incoming);
            }
        } catch (PluginRefusal.Raised raised) {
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

    private List<Catalog.Entry> bringUp(Path source, Map<Long, Origin> others, List<LoadedBundle> incoming)
            throws PluginRefusal.Raised {
        LoadedBundle version = loader.install(source, host.engine(others));
        incoming.add(version);
        BundleStarter.start(version.bundle(), host.context());
        List<Catalog.Entry> added = loader.prove(version, others);
        others.put(version.bundle().getBundleId(), new Origin(source.toString(), "", Integer.MAX_VALUE - 1));
        return added;
    }

    private void bringUpDependent(PluginSlot dependent, Map<Long, Origin> others, List<LoadedBundle> incoming)
            throws PluginRefusal.Raised {
        try {
            bringUp(Objects.requireNonNull(dependent.running).copy(), others, incoming);
        } catch (PluginRefusal.Raised raised) {
            throw new PluginRefusal.Raised("it would break " + dependent.name() + ": " + raised.refusal.reason(), true);
        }
    }

    private List<PluginSlot> withDependents(PluginSlot first) {
        List<PluginSlot> group = new ArrayList<>(List.of(first));
        for (int i = 0; i < group.size(); i++) {
            LoadedBundle provider = group.get(i).running;
            for (PluginSlot slot : slots.values()) {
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

    private void remove(PluginSlot removed) {
        for (PluginSlot slot : withDependents(removed)) {
            retire(slot.running);
            slot.running = null;
            slot.due = true;
        }
        slots.remove(removed.source);
    }

    private void retire(@Nullable LoadedBundle version) {
        if (version != null) {
            host.hidden.bundles.add(version.bundle());
            retired.add(version);
        }
    }

    private Map<Long, Origin> origins() {
        Map<Long, Origin> origins = new HashMap<>();
        slots.values().stream()
                .filter(slot -> slot.running != null)
                .sorted(PluginSlot.BY_RANK)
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

    private void report(PluginSlot slot) {
        slot.failure()
                .filter(failure -> !failure.reason().equals(slot.reported))
                .ifPresent(failure -> {
                    slot.reported = failure.reason();
                    failures.accept(failure);
                });
    }

    /** Unloads the retired versions that no lease holds. */
    public void sweep() {
        List<LoadedBundle> free = retired.stream()
                .filter(version -> !editions.isInUse(version.bundle().getBundleId()))
                .collect(Collectors.toList());
        retired.removeAll(free);
        loader.unload(free);
    }

    /** The files as they were when last acted on. */
    public Map<Path, String> fingerprints() {
        return slots.values().stream().collect(Collectors.toMap(slot -> slot.source, slot -> slot.fingerprint));
    }

    public Map<String, Path> runningJars() {
        Map<String, Path> jars = new TreeMap<>();
        slots.values().forEach(slot -> Optional.ofNullable(slot.running)
                .ifPresent(version -> jars.put(slot.name(), version.copy())));
        return jars;
    }

    public List<PluginFailure> failures() {
        List<PluginFailure> all = new ArrayList<>();
        slots.values().forEach(slot -> slot.failure().ifPresent(all::add));
        return all;
    }
}
