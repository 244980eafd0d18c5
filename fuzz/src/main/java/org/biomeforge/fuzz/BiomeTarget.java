package org.biomeforge.fuzz;

import java.io.IOException;
import java.util.Optional;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.TileMap;

/** A biome's file. The biome must give a sound map, or say why not. */
final class BiomeTarget extends Target {
    private final String fileName;
    private final Sandbox sandbox;

    BiomeTarget(String name, String fileName, Sandbox sandbox) {
        super(name);
        this.sandbox = sandbox;
        this.fileName = fileName;
    }

    @Override
    void use(byte[] file) throws IOException {
        check(sandbox.engine.biome(sandbox.put(fileName, file).toString()), sandbox);
    }

    static void check(Biome biome, Sandbox sandbox) throws IOException {
        // Rooms and prefabs need more space than tiles do.
        boolean laysOut = !biome.generator().equals(Biome.USUAL_GENERATOR);
        Request.Builder request =
                laysOut ? Request.of(biome).size(15, 15) : Request.of(biome).size(5, 4);
        checkMap(request, sandbox);
        if (!biome.presets().isEmpty()) {
            checkMap(request.zonesOf(biome.presets().get(0)), sandbox);
        }
    }

    private static void checkMap(Request.Builder request, Sandbox sandbox) throws IOException {
        Optional<TileMap> map = sandbox.generate(request);
        if (map.isPresent()) {
            MapTarget.check(map.get(), sandbox);
        }
    }
}
