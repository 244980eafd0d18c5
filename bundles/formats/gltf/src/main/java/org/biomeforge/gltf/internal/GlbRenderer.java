package org.biomeforge.gltf.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.Renderer;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.gltf.GlbLevel;
import org.biomeforge.scene.SceneGraph;
import org.osgi.service.component.annotations.Component;

/** The map as a level in a .glb file. */
@Component
@ServiceProvider(value = Renderer.class, resolution = Resolution.OPTIONAL)
public final class GlbRenderer implements Renderer {

    @Override
    public String id() {
        return "glb";
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public void render(TileMap map, Output output) throws IOException {
        SceneGraph level = SceneGraph.of(map, output.hasPlinth());
        GlbLevel.write(map, level.nodes(), level.scaleFor(output), output.stream());
    }
}
