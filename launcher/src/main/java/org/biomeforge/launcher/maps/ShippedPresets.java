package org.biomeforge.launcher.maps;

import java.util.Iterator;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.operations.Choices;
import org.biomeforge.operations.HostLimits;
import org.biomeforge.operations.Operations;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;

/** The ids that complete {@code --preset}. They are read only when the completion script is written. */
final class ShippedPresets implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        try (Platform platform = Home.platform(failure -> {});
                Lease lease = platform.lease()) {
            return new Operations(lease.engine(), HostLimits.NONE)
                    .choices().biomes().stream()
                            .flatMap(biome -> biome.presets().stream())
                            .map(Choices.PresetChoice::id)
                            .toList()
                            .iterator();
        }
    }
}
