package org.biomeforge.wfc.internal.measures;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.solve.Measure;
import org.osgi.service.component.annotations.Component;

/** The longest shortest path ÷ (width + height). */
@Component
@ServiceProvider(value = Measure.class, resolution = Resolution.OPTIONAL)
public final class RouteMeasure implements Measure {
    @Override
    public String id() {
        return "route";
    }

    @Override
    public double of(Measures map) {
        return map.get(id());
    }

    @Override
    public String description() {
        return "the longest walk, as a multiple of width plus height";
    }

    @Override
    public Range span() {
        return new Range(0, 4);
    }

    /** It grows when it is blocked or led further, and shrinks when it is cut short. */
    @Override
    public int[] weakCells(Measures map, boolean tooLow) {
        return map.longestRoute();
    }
}
