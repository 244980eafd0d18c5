package org.biomeforge.tiled.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.Renderer;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.osgi.service.component.annotations.Component;

/** A scene for Godot 4.3 and later: in three dimensions if the map is stacked or has models, and otherwise in two. */
@Component
@ServiceProvider(value = Renderer.class, resolution = Resolution.OPTIONAL)
public final class TscnRenderer implements Renderer {
    @Override
    public String id() {
        return "tscn";
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public void render(TileMap map, Output output) throws IOException {
        if (GodotLevel.suits(map)) {
            new GodotLevel(map, output).write();
            return;
        }
        GodotScene scene = new GodotScene();
        new GodotLayers(TiledMaps.of(map, output), scene, output).add(map.biome());
        output.stream().write(scene.toText().getBytes(StandardCharsets.UTF_8));
    }
}
