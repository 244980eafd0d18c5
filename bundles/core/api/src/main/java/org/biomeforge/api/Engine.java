package org.biomeforge.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Verdict;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Makes, reads and writes maps with one fixed set of extensions. It is thread-safe. Every method throws
 * {@link InputException} for bad input, and {@link PluginException} when an extension breaks.
 */
@ProviderType
public interface Engine {
    /** The extensions that it uses. They never change; a host that swaps plugins hands out a new engine. */
    Catalog catalog();

    /** An installed biome by its id; or one in a folder, a jar or a file, with {@code #part} if it holds several. */
    default Biome biome(String idOrPath) {
        return inspect(idOrPath).orThrow();
    }

    /** Reads a biome as {@link #biome} does, but returns the problems in its file. */
    Inspection inspect(String idOrPath);

    /** Reads a trained policy from its folder, YAML file or jar. That does not install it. */
    Policy policy(Path path);

    /**
     * Makes a map on the calling thread, and on others only if the request allows more than one.
     *
     * @throws NoMapException if no map fits, or none was found within the budget
     * @throws CancellationException if the request is cancelled
     */
    TileMap generate(Request request);

    /**
     * The endless world of a request's biome, seed, policy and rules.
     *
     * @throws InputException if the request has anything that cannot hold in a world, such as a count or a pin
     * @throws NoMapException if the tiles were not found to fill a plane
     */
    World world(Request request);

    /** What the biome's game makes of a map of it; empty if it has no game. */
    Optional<Verdict> judge(TileMap map, Biome biome);

    /** Opens a saved map. */
    TileMap open(Path file);

    /** Writes a map with the renderer of that id. The output's stream is left open. */
    void render(TileMap map, String renderer, Output output) throws IOException;
}
