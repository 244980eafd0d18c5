package org.biomeforge.wfc.internal.measures;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.solve.Measure;
import org.osgi.service.component.annotations.Component;

/** The number of passable regions. */
@Component
@ServiceProvider(value = Measure.class, resolution = Resolution.OPTIONAL)
public final class RegionsMeasure implements Measure {
    @Override
    public String id() {
        return "regions";
    }

    @Override
    public double of(Measures map) {
        return map.get(id());
    }

    @Override
    public String description() {
        return "the number of regions that are cut off from each other";
    }

    @Override
    public Range span() {
        return new Range(0, 40);
    }

    @Override
    public boolean isCount() {
        return true;
    }

    /** To have fewer, all but the largest must be joined or filled.  */
    @Override
    public int[] weakCells(Measures map, boolean tooLow) {
        int size = map.grid().size();
        int largest = IntStream.range(0, size).map(map::regionSize).max().orElse(0);
        return tooLow
                ? new int[0]
                : IntStream.range(0, size)
                        .filter(cell -> map.isPassable(cell) && map.regionSize(cell) < largest)
                        .toArray();
    }
}
