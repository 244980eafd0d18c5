package org.biomeforge.android.app;

import android.content.Context;
import android.graphics.Canvas;
import android.graphics.Paint;
import android.graphics.PointF;
import android.graphics.RectF;
import android.graphics.Typeface;
import android.os.SystemClock;
import android.util.AttributeSet;
import android.util.TypedValue;
import android.view.View;
import java.util.ArrayList;
import java.util.List;
import org.biomeforge.android.space.Matrix4;
import org.biomeforge.android.space.Viewport;
import org.biomeforge.android.work.DisplayedMap;
import org.biomeforge.android.work.MapLabel;
import org.biomeforge.android.work.Ping;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Topology;
import org.jspecify.annotations.Nullable;

/** What is drawn flat over the map, and keeps its size: labels, the numbers of rooms, the ruler's line and pings. */
public final class MapOverlay extends View {
    /** In cells. A label stands over a figure's head. */
    private static final double LABEL_HEIGHT = 1;

    private static final int CLEARANCE_DP = 10;
    private static final int TEXT_SP = 12;
    private static final int PING_MILLISECONDS = 2400;
    private static final int RING_MILLISECONDS = 800;
    private static final int RING_DP = 36;

    private final Paint ink = new Paint(Paint.ANTI_ALIAS_FLAG);
    private final Paint fill = new Paint(Paint.ANTI_ALIAS_FLAG);
    private final Paint pen = new Paint(Paint.ANTI_ALIAS_FLAG);
    private final Matrix4 mapToClip = new Matrix4();
    private final PointF pixel = new PointF();
    private final float dp = getResources().getDisplayMetrics().density;

    /** One for each label; those that are not drawn are empty. */
    private final List<RectF> plates = new ArrayList<>();

    private @Nullable Viewport viewport;
    private @Nullable DisplayedMap displayed;
    private Topology topology = Topology.SQUARE;
    private List<MapLabel> labels = List.of();
    private List<Cell> line = List.of();
    private @Nullable Ping ping;
    private long pingEnds;

    public MapOverlay(Context context, AttributeSet attributes) {
        super(context, attributes);
        ink.setTextSize(TypedValue.applyDimension(
                TypedValue.COMPLEX_UNIT_SP, TEXT_SP, getResources().getDisplayMetrics()));
        ink.setTypeface(Typeface.create("sans-serif-medium", Typeface.NORMAL));
        ink.setTextAlign(Paint.Align.CENTER);
        pen.setStyle(Paint.Style.STROKE);
        pen.setStrokeCap(Paint.Cap.ROUND);
        pen.setStrokeWidth(3 * dp);
        pen.setColor(context.getColor(R.color.mark));
    }

    /** @param past the last ping before this screen opened, which is not shown */
    void follow(Viewport view, @Nullable Ping past) {
        viewport = view;
        ping = past;
    }

    /** @param ends those of a straight line; none for no line */
    void show(@Nullable DisplayedMap now, List<Cell> ends, @Nullable Ping latest) {
        if (now != displayed) {
            displayed = now;
            labels = now == null ? List.of() : MapLabel.of(now);
            topology = now == null ? topology : now.map().topology();
            plates.clear();
            labels.forEach(label -> plates.add(new RectF()));
        }
        if (latest != ping) {
            ping = latest;
            pingEnds = SystemClock.uptimeMillis() + PING_MILLISECONDS;
        }
        line = ends;
        invalidate();
    }

    @Override
    protected void onDraw(Canvas canvas) {
        if (viewport == null || displayed == null || !viewport.project(mapToClip)) {
            return;
        }
        drawLine(canvas);
        for (int index = 0; index < labels.size(); index++) {
            drawLabel(canvas, index);
        }
        long left = pingEnds - SystemClock.uptimeMillis();
        if (ping != null && left > 0 && locate(ping.cell(), 0)) {
            float grown = 1 - left % RING_MILLISECONDS / (float) RING_MILLISECONDS;
            canvas.drawCircle(pixel.x, pixel.y, RING_DP * dp * grown, pen);
            canvas.drawCircle(pixel.x, pixel.y, RING_DP * dp * grown / 2, pen);
            postInvalidateOnAnimation();
        }
    }

    private void drawLine(Canvas canvas) {
        if (line.size() > 1 && locate(line.get(0), 0)) {
            float fromX = pixel.x;
            float fromY = pixel.y;
            if (locate(line.get(line.size() - 1), 0)) {
                canvas.drawLine(fromX, fromY, pixel.x, pixel.y, pen);
            }
        }
    }

    /** One that would cover another is left out until the map is larger. */
    private void drawLabel(Canvas canvas, int index) {
        MapLabel label = labels.get(index);
        RectF plate = plates.get(index);
        boolean isRoom = label.kind() == MapLabel.Kind.ROOM;
        plate.setEmpty();
        if (!locate(label.cell(), 0)) {
            return;
        }
        // From straight above a head is where the feet are, and the label must still leave it free.
        float clearOfFeet = pixel.y - CLEARANCE_DP * dp;
        if (!isRoom && locate(label.cell(), LABEL_HEIGHT)) {
            pixel.y = Math.min(pixel.y, clearOfFeet);
        }
        float height = ink.getTextSize() + 6 * dp;
        float width = Math.max(height, ink.measureText(label.text()) + 10 * dp);
        plate.set(0, 0, width, height);
        plate.offset(pixel.x - width / 2, pixel.y - (isRoom ? height / 2 : height));
        for (int earlier = 0; earlier < index; earlier++) {
            if (RectF.intersects(plate, plates.get(earlier))) {
                plate.setEmpty();
                return;
            }
        }

        int color = label.kind() == MapLabel.Kind.HIDDEN_OBJECT ? R.color.secret : R.color.panel;
        fill.setColor(getContext().getColor(isRoom ? R.color.paper : color));
        ink.setColor(getContext().getColor(isRoom ? R.color.night : R.color.ink));
        canvas.drawRoundRect(plate, height / 2, height / 2, fill);
        canvas.drawText(label.text(), plate.centerX(), plate.centerY() - (ink.ascent() + ink.descent()) / 2, ink);
    }

    /** Finds the pixel of a point above a cell's floor, and says whether that is before the eye. */
    private boolean locate(Cell cell, double above) {
        double east = topology.centerX(cell.x(), cell.y());
        double south = topology.centerY(cell.x(), cell.y());
        double up = cell.z() + above;
        double depth = mapToClip.apply(3, east, up, south);
        pixel.x = (float) ((1 + mapToClip.apply(0, east, up, south) / depth) * getWidth() / 2);
        pixel.y = (float) ((1 - mapToClip.apply(1, east, up, south) / depth) * getHeight() / 2);
        return depth > 0;
    }
}
