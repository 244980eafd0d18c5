package org.biomeforge.runtime;

import java.util.List;
import org.biomeforge.api.error.Problem;

/**
 * A plugin file that could not be loaded.
 *
 * @param source its name in the plugins folder
 * @param earlierVersionRuns whether what the file held before is still in use
 * @param problems the reason in detail, if it lies in a biome's text
 */
public record PluginFailure(String source, String reason, boolean earlierVersionRuns, List<Problem> problems) {
    @Override
    public String toString() {
        return "plugin " + source + " was not loaded" + (earlierVersionRuns ? ", so its working version stays" : "")
                + ": " + reason;
    }
}
