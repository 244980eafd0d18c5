package org.biomeforge.runtime.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import org.biomeforge.runtime.PluginFailure;
import org.jspecify.annotations.Nullable;

/** A plugin's file or folder, and what has become of it. */
final class PluginSlot {
    /** From the weakest to the strongest: by version, then by name, with guests above all. */
    static final Comparator<PluginSlot> BY_RANK = Comparator.<PluginSlot, Boolean>comparing(slot -> slot.guest)
            .thenComparing(slot -> Objects.requireNonNull(slot.running).bundle().getVersion())
            .thenComparing(PluginSlot::name);

    final Path source;
    final boolean guest;
    String fingerprint = "";

    @Nullable
    LoadedBundle running;

    @Nullable
    PluginRefusal refusal;
    /** Whether the files as they now are should be tried. */
    boolean due;
    /** The reason last reported for the files as they now are. */
    String reported = "";

    PluginSlot(Path source, boolean guest) {
        this.source = source;
        this.guest = guest;
    }

    String name() {
        return String.valueOf(source.getFileName());
    }

    Optional<PluginFailure> failure() {
        return Optional.ofNullable(refusal)
                .map(known -> new PluginFailure(name(), known.reason(), running != null, known.problems()));
    }
}
