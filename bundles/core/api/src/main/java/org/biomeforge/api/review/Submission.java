package org.biomeforge.api.review;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Options;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.Verdict;

/** A level to be judged, with all else that a critic may need. It is immutable, and may gain methods. */
public final class Submission {
    private final TileMap map;
    private final Catalog catalog;
    private final Optional<Verdict> verdict;
    private final Map<String, String> options;
    private final Consumer<String> listener;

    /** A level that is walked from above, with no game of its own. Where there is an engine, {@link #of} finds out. */
    public Submission(TileMap map, Catalog catalog) {
        this(map, catalog, Optional.empty(), Map.of(), remark -> {});
    }

    private Submission(
            TileMap map,
            Catalog catalog,
            Optional<Verdict> verdict,
            Map<String, String> options,
            Consumer<String> listener) {
        this.map = map;
        this.catalog = catalog;
        this.verdict = verdict;
        this.options = options;
        this.listener = listener;
    }

    /** With the verdict of the map's game, if its biome is installed and has one. */
    public static Submission of(TileMap map, Engine engine) {
        Submission plain = new Submission(map, engine.catalog());
        return engine.catalog()
                .winner(Kind.BIOME, map.biome())
                .flatMap(installed -> engine.inspect(installed.id()).biome())
                .flatMap(biome -> engine.judge(map, biome))
                .map(plain::withVerdict)
                .orElse(plain);
    }

    /** Marks it as a level of a game, which has judged it so. */
    public Submission withVerdict(Verdict ofItsGame) {
        return new Submission(map, catalog, Optional.of(ofItsGame), options, listener);
    }

    public Submission withOptions(Map<String, String> byName) {
        return new Submission(map, catalog, verdict, Map.copyOf(byName), listener);
    }

    /** @param remarks is given what the critic {@linkplain #remark remarks} while it works, on the critic's thread */
    public Submission withListener(Consumer<String> remarks) {
        return new Submission(map, catalog, verdict, options, remarks);
    }

    /**
     * Has the installed critic of that id judge it, on the calling thread. Interrupting the thread cancels any waiting.
     *
     * @throws InputException if there is no such critic, it has no such option, or it cannot judge this level
     * @throws PluginException if the critic breaks
     */
    public Review reviewBy(String criticId) {
        Critic critic = catalog.get(Kind.CRITIC, criticId, map.topology());
        String owner = Kind.CRITIC.describe(criticId);
        return PluginException.guard(owner, () -> {
            Options.of(owner, options, critic.options().keySet());
            return critic.review(this);
        });
    }

    public TileMap map() {
        return map;
    }

    /**
     * What the level's game makes of it, if it has one. Such a level has that game's rules of movement and may be seen
     * from the side, so a critic must not take its passable cells for ground to walk on.
     */
    public Optional<Verdict> verdict() {
        return verdict;
    }

    /** Where a critic finds any other extension that it needs. */
    public Catalog catalog() {
        return catalog;
    }

    /** The critic's own settings by name, to be read with {@link Options}. */
    public Map<String, String> options() {
        return options;
    }

    /** Tells whoever waits what is going on, such as a retry. A critic prints nothing itself. */
    public void remark(String message) {
        listener.accept(message);
    }
}
