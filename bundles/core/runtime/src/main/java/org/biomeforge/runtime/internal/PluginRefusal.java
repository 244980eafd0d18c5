package org.biomeforge.runtime.internal;

import java.util.List;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Problem;

/**
 * Why a version was not accepted. It holds only text, since a plugin's exception would pin its classes.
 *
 * @param curable whether a change to another plugin could mend it
 */
record PluginRefusal(String reason, boolean curable, List<Problem> problems) {
    /** Carries a refusal out of the steps of loading. */
    static final class Raised extends Exception {
        private static final long serialVersionUID = 1;

        final transient PluginRefusal refusal;

        Raised(String reason, boolean curable) {
            refusal = new PluginRefusal(reason, curable, List.of());
        }

        Raised(InputException cause, boolean curable) {
            refusal = new PluginRefusal(String.valueOf(cause.getMessage()), curable, cause.problems());
        }
    }
}
