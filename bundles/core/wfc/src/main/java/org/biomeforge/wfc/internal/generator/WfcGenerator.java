package org.biomeforge.wfc.internal.generator;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Optional;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Generator;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Options;
import org.biomeforge.api.Request;
import org.biomeforge.api.map.TileMap;
import org.osgi.service.component.annotations.Component;

/** The generator {@code wfc}. */
@Component
@ServiceProvider(value = Generator.class, resolution = Resolution.OPTIONAL)
public final class WfcGenerator implements Generator {
    static final String ID = "wfc";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public TileMap generate(Request request, Catalog catalog) {
        Options.of(Kind.GENERATOR.describe(ID), request.options(), options().keySet());
        Rulebook book = new Rulebook(request, catalog);
        if (book.furnisher.isPresent()) {
            return Furnishing.draw(book, book.furnisher.get(), catalog);
        }
        Optional<TileMap> inBlocks = Wavefront.suits(book) ? new Wavefront(book).solve() : Optional.empty();
        return inBlocks.orElseGet(() -> new WholeMap(book).solve());
    }
}
