package org.biomeforge.tiled.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import java.util.List;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.Renderer;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.osgi.service.component.annotations.Component;

/** A 3D scene for Godot, even of a map that {@link TscnRenderer} would make flat. */
@Component
@ServiceProvider(value = Renderer.class, resolution = Resolution.OPTIONAL)
public final class Tscn3dRenderer implements Renderer {
    @Override
    public String id() {
        return "tscn3d";
    }

    @Override
    public List<String> endings() {
        return List.of("3d.tscn");
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public void render(TileMap map, Output output) throws IOException {
        new GodotLevel(map, output).write();
    }
}
