package org.biomeforge.api.error;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;

/** A plugin threw or broke its contract. Only the request that it was serving fails. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * @param plugin its kind and id, such as "policy 'lush'"
     * @param fault the rest of the sentence, such as "gave a weight below 0"
     */
    public PluginException(String plugin, String fault) {
        super(plugin + " " + fault);
    }

    /**
     * What to throw when a call into a plugin threw: a fault that names the plugin, unless the plugin was refusing bad
     * input or passing on another's failure.
     *
     * @throws OutOfMemoryError if that is what was thrown, since it is nobody's fault in particular
     */
    public static RuntimeException blame(String plugin, Throwable thrown) {
        if (thrown instanceof OutOfMemoryError exhausted) {
            throw exhausted;
        }
        if (thrown instanceof InputException
                || thrown instanceof NoMapException
                || thrown instanceof PluginException
                || thrown instanceof CancellationException) {
            return (RuntimeException) thrown;
        }
        PluginException fault = new PluginException(plugin, "failed: " + thrown);
        fault.initCause(thrown);
        return fault;
    }

    /** Makes a call into a plugin, and {@linkplain #blame blames} it for what it throws, or for returning null. */
    public static <T> T guard(String plugin, Callable<T> call) {
        try {
            return Objects.requireNonNull(call.call(), "it returned null");
        } catch (Throwable thrown) {
            throw blame(plugin, thrown);
        }
    }
}
