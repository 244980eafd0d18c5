package org.biomeforge.android.app;

import android.app.Activity;
import android.app.Dialog;
import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.drawable.BitmapDrawable;
import android.view.Gravity;
import android.view.View;
import java.awt.image.BufferedImage;
import org.biomeforge.android.fixture.Mesa;
import org.robolectric.shadows.ShadowDialog;

/** Lays the views, as Android's own graphics library draws them, over the map as Mesa draws it. */
final class Screenshots {
    private Screenshots() {}

    static void keep(String name, MapView map, BufferedImage drawn) {
        View root = map.getRootView();
        Bitmap bitmap = Bitmap.createBitmap(root.getWidth(), root.getHeight(), Bitmap.Config.ARGB_8888);
        Canvas canvas = new Canvas(bitmap);
        int[] argb = drawn.getRGB(0, 0, drawn.getWidth(), drawn.getHeight(), null, 0, drawn.getWidth());
        // A surface would be a hole in the window; as the foreground, the picture fills it.
        map.setForeground(new BitmapDrawable(
                map.getResources(),
                Bitmap.createBitmap(argb, drawn.getWidth(), drawn.getHeight(), Bitmap.Config.ARGB_8888)));
        map.setWillNotDraw(false);
        root.jumpDrawablesToCurrentState();
        root.draw(canvas);
        Dialog dialog = ShadowDialog.getLatestDialog();
        if (dialog != null && dialog.isShowing()) {
            View window = dialog.getWindow().getDecorView();
            int room = root.getHeight() - window.getHeight();
            canvas.drawARGB((int) (255 * dialog.getWindow().getAttributes().dimAmount), 0, 0, 0);
            canvas.translate(
                    (root.getWidth() - window.getWidth()) / 2f,
                    dialog.getWindow().getAttributes().gravity == Gravity.BOTTOM ? room : room / 2f);
            window.draw(canvas);
        }
        keep(name, bitmap);
    }

    /** A screen with no map. */
    static void keep(String name, Activity activity) {
        View root = activity.getWindow().getDecorView();
        Bitmap bitmap = Bitmap.createBitmap(root.getWidth(), root.getHeight(), Bitmap.Config.ARGB_8888);
        root.jumpDrawablesToCurrentState();
        root.draw(new Canvas(bitmap));
        keep(name, bitmap);
    }

    private static void keep(String name, Bitmap bitmap) {
        BufferedImage picture = new BufferedImage(bitmap.getWidth(), bitmap.getHeight(), BufferedImage.TYPE_INT_RGB);
        bitmap.getPixels(Mesa.pixels(picture), 0, bitmap.getWidth(), 0, 0, bitmap.getWidth(), bitmap.getHeight());
        Mesa.keep(picture, name);
    }
}
