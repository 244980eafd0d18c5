package org.biomeforge.api.review;

import java.util.Map;
import java.util.function.Consumer;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Options;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.TileMap;

/** A level to be judged, with all else that a critic may need. It is immutable. */
public final class Submission {
    private final TileMap map;
    private final Catalog catalog;
    private final Map<String, String> options;
    private final Consumer<String> listener;

    public Submission(TileMap map, Catalog catalog) {
        this(map, catalog, Map.of(), remark -> {});
    }

    private Submission(TileMap map, Catalog catalog, Map<String, String> options, Consumer<String> listener) {
        this.map = map;
        this.catalog = catalog;
        this.options = options;
        this.listener = listener;
    }

    public Submission withOptions(Map<String, String> byName) {
        return new Submission(map, catalog, Map.copyOf(byName), listener);
    }

    /** @param remarks is given what the critic {@linkplain #remark remarks} while it works */
    public Submission withListener(Consumer<String> remarks) {
        return new Submission(map, catalog, options, remarks);
    }

    /**
     * Has the installed critic of that id judge it, on the calling thread. Interrupting the thread cancels any waiting.
     *
     * @throws InputException if there is no such critic, it has no such option, or it cannot judge this level
     * @throws PluginException if the critic breaks
     */
    public Review reviewBy(String criticId) {
        Critic critic = catalog.get(Kind.CRITIC, criticId);
        String owner = Kind.CRITIC.describe(criticId);
        return PluginException.guard(owner, () -> {
            Options.of(owner, options, critic.options().keySet());
            return critic.review(this);
        });
    }

    public TileMap map() {
        return map;
    }

    /** Where a critic finds any other extension that it needs. */
    public Catalog catalog() {
        return catalog;
    }

    /** The critic's own settings by name, to be read with {@link Options}. */
    public Map<String, String> options() {
        return options;
    }

    /** Tells whoever waits what is going on, such as a retry. */
    public void remark(String message) {
        listener.accept(message);
    }
}
