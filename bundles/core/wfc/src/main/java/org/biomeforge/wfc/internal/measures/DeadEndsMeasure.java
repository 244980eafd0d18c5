package org.biomeforge.wfc.internal.measures;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.solve.Measure;
import org.osgi.service.component.annotations.Component;

/** The share of passable cells that have one way on. */
@Component
@ServiceProvider(value = Measure.class, resolution = Resolution.OPTIONAL)
public final class DeadEndsMeasure implements Measure {
    @Override
    public String id() {
        return "deadEnds";
    }

    @Override
    public double of(Measures map) {
        return map.get(id());
    }

    @Override
    public String description() {
        return "the share of passable cells that are dead ends";
    }

    @Override
    public Range span() {
        return new Range(0, 0.5);
    }

    @Override
    public boolean isCheap() {
        return true;
    }

    @Override
    public int[] weakCells(Measures map, boolean tooLow) {
        return IntStream.range(0, map.grid().size())
                .filter(cell -> map.isPassable(cell) && map.isDeadEnd(cell) != tooLow)
                .toArray();
    }
}
