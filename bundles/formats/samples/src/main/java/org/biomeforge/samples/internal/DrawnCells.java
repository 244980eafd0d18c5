package org.biomeforge.samples.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Topology;
import org.biomeforge.input.Allowance;
import org.biomeforge.input.Text;
import org.biomeforge.tiledfile.LayerCells;
import org.biomeforge.tiledfile.TileIds;
import org.biomeforge.tiledfile.TiledDocument;
import org.biomeforge.tiledfile.TiledElement;
import org.biomeforge.tiledfile.TiledLayout;

/** What is drawn on a Tiled map, by the cells of one of our grids. */
public final class DrawnCells {
    private static final int MOST_STACKED = 16;

    private final TiledDocument document;
    private final List<TiledElement> layers;
    private final Area drawnArea;
    private final Area area;
    private final Extent extent;

    /** The ids that are not empty on each cell, by their layers. A stacked map's are all under its first layer. */
    private final List<Map<TiledElement, Integer>> stacks;

    /**
     * @param stacked whether each tile layer is a level
     * @param least cells that it must cover, however little is drawn on it
     */
    public DrawnCells(TiledDocument document, boolean stacked, Optional<Area> least) {
        this.document = document;
        layers = document.tileLayers();
        TiledLayout layout = document.layout();
        if (stacked && layout.isStaggered()) {
            throw new InputException("the levels of a stacked map are orthogonal or isometric, and this is " + layout);
        }
        LayerData data = new LayerData();
        List<List<LayerCells>> content = layers.stream().map(data::read).toList();
        drawnArea = boundsOf(content, least);
        area = layout.alignedWithGrid(drawnArea);
        int levels = (int)
                layers.stream().filter(layer -> layer.property("fog").isEmpty()).count();
        extent = stacked
                ? new Extent(Topology.STACKED, area.width(), area.height(), levels)
                : new Extent(layout.topology(), area.width(), area.height(), 1);
        new Allowance("it has", Text.MOST_CELLS, "cells").spend(extent.size());
        stacks = new ArrayList<>(Collections.nCopies(extent.size(), Map.of()));
        for (int index = 0; index < (stacked ? levels : layers.size()); index++) {
            for (LayerCells cells : content.get(index)) {
                add(cells, layers.get(stacked ? 0 : index), stacked ? index : 0);
            }
        }
    }

    /** An infinite map is saved in whole chunks, so it is cut down to what was drawn. */
    private Area boundsOf(List<List<LayerCells>> content, Optional<Area> least) {
        boolean infinite = document.root().flag("infinite", false);
        IntSummaryStatistics xs = new IntSummaryStatistics();
        IntSummaryStatistics ys = new IntSummaryStatistics();
        least.ifPresent(wanted -> {
            IntStream.of(wanted.west(), wanted.east()).forEach(xs);
            IntStream.of(wanted.north(), wanted.south()).forEach(ys);
        });
        content.stream()
                .flatMap(List::stream)
                .forEach(cells -> forEachCell(cells.area(), (x, y) -> {
                    if (!infinite || TileIds.plain(cells.at(x, y)) != 0) {
                        xs.accept(x);
                        ys.accept(y);
                    }
                }));
        if (xs.getCount() == 0 || layers.isEmpty()) {
            throw new InputException(
                    layers.isEmpty()
                            ? "it has no tile layer, and objects that show tiles are no cells"
                            : "nothing is drawn on its tile layers");
        }
        Sample.checkSize(
                xs.getMax() - (long) xs.getMin() + 1, ys.getMax() - (long) ys.getMin() + 1, "cut out a typical part");
        return new Area(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
    }

    private static void forEachCell(Area area, BiConsumer<Integer, Integer> action) {
        for (int y = area.north(); y <= area.south(); y++) {
            for (int x = area.west(); x <= area.east(); x++) {
                action.accept(x, y);
            }
        }
    }

    private void add(LayerCells cells, TiledElement layer, int level) {
        forEachCell(cells.area(), (x, y) -> {
            if (TileIds.plain(cells.at(x, y)) != 0) {
                int cell = extent.number(x - area.west(), y - area.north(), level);
                Map<TiledElement, Integer> stack = new HashMap<>(stacks.get(cell));
                stack.put(layer, cells.at(x, y));
                new Allowance("a cell has", MOST_STACKED, "tiles on it").spend(stack.size());
                stacks.set(cell, Map.copyOf(stack));
            }
        });
    }

    public Extent extent() {
        return extent;
    }

    /** The map's own cells that the extent covers. */
    public Area area() {
        return area;
    }

    /** Whether a cell is in the row or column that was added to make the shifted ones odd. */
    public boolean isPadding(int cell) {
        return !drawnArea.contains(area.west() + extent.x(cell), area.north() + extent.y(cell));
    }

    /** The ids that are not empty on a cell, by their layers. */
    public Map<TiledElement, Integer> stack(int cell) {
        return stacks.get(cell);
    }
}
