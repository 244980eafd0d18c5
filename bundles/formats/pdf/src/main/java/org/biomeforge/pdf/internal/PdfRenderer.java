package org.biomeforge.pdf.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.Renderer;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.osgi.service.component.annotations.Component;

/** The renderer {@code pdf}. It names no class of PDFBox, so that only those who print wait for it to load. */
@Component
@ServiceProvider(value = Renderer.class, resolution = Resolution.OPTIONAL)
public final class PdfRenderer implements Renderer {
    @Override
    public String id() {
        return "pdf";
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public void render(TileMap map, Output output) throws IOException {
        Printout.write(map, output);
    }
}
