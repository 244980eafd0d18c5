package org.biomeforge.wfc.internal.measures;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.solve.Measure;
import org.osgi.service.component.annotations.Component;

/** Passable cells ÷ all cells. */
@Component
@ServiceProvider(value = Measure.class, resolution = Resolution.OPTIONAL)
public final class PassableMeasure implements Measure {
    @Override
    public String id() {
        return "passable";
    }

    @Override
    public double of(Measures map) {
        return map.get(id());
    }

    @Override
    public String description() {
        return "the share of the map that can be walked on";
    }

    @Override
    public boolean isCheap() {
        return true;
    }

    @Override
    public int[] weakCells(Measures map, boolean tooLow) {
        return IntStream.range(0, map.grid().size())
                .filter(cell -> map.isPassable(cell) != tooLow)
                .toArray();
    }
}
