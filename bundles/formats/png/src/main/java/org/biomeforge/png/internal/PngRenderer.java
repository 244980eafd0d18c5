package org.biomeforge.png.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.Renderer;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.png.ObliquePicture;
import org.biomeforge.png.Picture;
import org.biomeforge.png.TiledPicture;
import org.osgi.service.component.annotations.Component;

/** The renderer {@code png}. */
@Component
@ServiceProvider(value = Renderer.class, resolution = Resolution.OPTIONAL)
public final class PngRenderer implements Renderer {
    @Override
    public String id() {
        return "png";
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    /** Grid lines and numbers are for playing on, so with either a stacked map is drawn from above too. */
    @Override
    public void render(TileMap map, Output output) throws IOException {
        boolean unmarked = !output.hasGrid() && !output.hasCoordinates();
        if (unmarked && new TiledPicture(map).write(output)) {
            return;
        }
        if (!output.hasCoordinates() && FloorSheet.suits(map)) {
            Picture.of(FloorSheet.of(map), output).write(output.stream(), output.hasGrid(), false);
        } else if (unmarked && map.topology().hasLevels()) {
            new ObliquePicture(map, ObliquePicture.USUAL_BEARING, output.cellPixels()).write(output.stream());
        } else {
            Picture.of(map, output).write(output.stream(), output.hasGrid(), output.hasCoordinates());
        }
    }
}
