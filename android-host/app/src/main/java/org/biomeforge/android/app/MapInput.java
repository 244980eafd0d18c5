package org.biomeforge.android.app;

import java.util.Optional;
import org.biomeforge.android.work.ToolController;

/** Passes what is done to the map on to the tools, or to ARCore while the map is being placed. */
final class MapInput implements MapView.Listener {
    private final MapView map;
    private final ArMode ar;
    private final ToolController tools;
    private final Runnable changed;

    MapInput(MapView map, ArMode ar, ToolController tools, Runnable changed) {
        this.map = map;
        this.ar = ar;
        this.tools = tools;
        this.changed = changed;
    }

    private Optional<ArFrameReader> placing() {
        return ar.frameReader().filter(ArFrameReader::isPlacing);
    }

    @Override
    public void tapped(float x, float y) {
        placing().ifPresent(frameReader -> frameReader.place(x, y));
        map.viewport.ray(x, y).ifPresent(tools::tap);
        changed.run();
    }

    @Override
    public boolean strokeBegan(float x, float y) {
        return map.viewport.ray(x, y).filter(tools::beginDrag).isPresent();
    }

    @Override
    public void strokeMoved(float x, float y) {
        map.viewport.ray(x, y).ifPresent(tools::dragTo);
        changed.run();
    }

    @Override
    public void strokeEnded(boolean isLifted) {
        if (isLifted) {
            tools.endDrag();
        } else {
            tools.deselect();
        }
        changed.run();
    }

    @Override
    public boolean stepped(int east, int south, int up) {
        return tools.step(east, south, up);
    }

    /** A screen reader's double tap names no pixel, so it puts the map in the middle of the view. */
    @Override
    public void used() {
        placing().ifPresent(frameReader -> frameReader.place(map.getWidth() / 2f, map.getHeight() / 2f));
        if (!placing().isPresent()) {
            tools.use();
        }
        changed.run();
    }
}
