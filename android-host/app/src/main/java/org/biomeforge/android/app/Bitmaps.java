package org.biomeforge.android.app;

import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import org.biomeforge.android.draw.DecodedImage;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Art;

/** Decodes tiles' images. */
final class Bitmaps {
    /** More than a cell ever covers of a phone's screen. */
    private static final int MOST_PIXELS_A_SIDE = 512;

    private Bitmaps() {}

    static DecodedImage decode(Art art) {
        BitmapFactory.Options options = new BitmapFactory.Options();
        options.inSampleSize = 1;
        while (Math.max(art.width(), art.height()) / options.inSampleSize > MOST_PIXELS_A_SIDE) {
            options.inSampleSize *= 2;
        }
        byte[] bytes = art.bytes();
        Bitmap bitmap = BitmapFactory.decodeByteArray(bytes, 0, bytes.length, options);
        if (bitmap == null) {
            throw new InputException("the image " + art.name() + " is damaged");
        }
        int[] argb = new int[bitmap.getWidth() * bitmap.getHeight()];
        bitmap.getPixels(argb, 0, bitmap.getWidth(), 0, 0, bitmap.getWidth(), bitmap.getHeight());
        return new DecodedImage(bitmap.getWidth(), bitmap.getHeight(), argb);
    }
}
