package org.biomeforge.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.map.Topology;
import org.biomeforge.importer.ImportRequest;
import org.biomeforge.importer.Importer;

/** A model in a kit, beside one sound tile. What is imported from them must be a sound biome, flat and stacked. */
final class KitTarget extends Target {
    private final Sandbox sandbox;

    KitTarget(Sandbox sandbox) throws IOException {
        super("kit");
        this.sandbox = sandbox;
        Files.createDirectories(sandbox.sealed.resolve("kit"));
        Files.write(sandbox.sealed.resolve("kit/slab.gltf"), Files.readAllBytes(Path.of("seeds/kit/slab.gltf")));
    }

    @Override
    void use(byte[] file) throws IOException {
        Files.write(sandbox.sealed.resolve("kit/input.glb"), file);
        for (Optional<Topology> grid : List.of(Optional.<Topology>empty(), Optional.of(Topology.STACKED))) {
            ImportRequest request =
                    new ImportRequest(List.of(sandbox.sealed.resolve("kit")), Optional.empty(), grid, Optional.empty());
            new Importer(sandbox.engine).run(request, "imported", sandbox::readWritten);
        }
    }

    @Override
    Map<String, byte[]> moreSeeds() throws IOException {
        return Map.of("triangle.gltf", Files.readAllBytes(Path.of("seeds/model/triangle.gltf")));
    }
}
