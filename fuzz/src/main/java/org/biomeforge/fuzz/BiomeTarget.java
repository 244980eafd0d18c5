package org.biomeforge.fuzz;

import java.io.IOException;
import java.util.Optional;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.TileMap;

/** A biome's file. The biome must give a sound map, or say why not. */
final class BiomeTarget extends Target {
    private final String fileName;
    private final Workshop shop;

    BiomeTarget(String name, String fileName, Workshop shop) {
        super(name);
        this.shop = shop;
        this.fileName = fileName;
    }

    @Override
    void use(byte[] file) throws IOException {
        check(shop.engine.biome(shop.put(fileName, file).toString()), shop);
    }

    static void check(Biome biome, Workshop shop) throws IOException {
        Optional<TileMap> map = shop.generate(Request.of(biome).size(5, 4));
        if (map.isPresent()) {
            MapTarget.check(map.get(), shop);
        }
    }
}
