package org.biomeforge.web.internal.view;

import com.google.gson.JsonArray;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.scene.Scene;

/**
 * One place of a batch, as a client is told of it.
 *
 * @param owner the number of the cell that it is sent with: its own, or the nearest if it stands off the map
 */
record ScenePlace(int owner, Cell cell, float height, int rotation, boolean mirrored, float scale) {
    static ScenePlace of(Scene.Instance instance, Extent extent) {
        Cell cell = instance.cell();
        return new ScenePlace(
                extent.number(extent.nearest(cell)),
                cell,
                (float) instance.height(),
                instance.pose().orientation().rotation(),
                instance.pose().orientation().mirrored(),
                (float) instance.pose().scale());
    }

    void addTo(JsonArray places) {
        places.add(cell.x());
        places.add(cell.y());
        places.add(height);
        places.add(rotation);
        places.add(mirrored ? 1 : 0);
        places.add(scale);
    }

    /** 64 bits that differ for another place or look. */
    long signature(long look) {
        long signature = look;
        int[] parts = {
            cell.x(),
            cell.y(),
            cell.z(),
            Float.floatToIntBits(height),
            rotation,
            mirrored ? 1 : 0,
            Float.floatToIntBits(scale)
        };
        for (int part : parts) {
            signature = Seeds.at(signature, part);
        }
        return signature;
    }
}
