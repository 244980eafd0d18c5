package org.biomeforge.android.join;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.LuminanceSource;
import com.google.zxing.PlanarYUVLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.util.Optional;

/** Reads a QR code in a camera's image. */
public final class QrReader {
    private QrReader() {}

    /**
     * It also reads one that is light on dark, as the table's is in a terminal with a light background.
     *
     * @param brightness a byte for each pixel
     * @param stride the bytes from one row to the next
     */
    public static Optional<String> read(byte[] brightness, int stride, int width, int height) {
        LuminanceSource image = new PlanarYUVLuminanceSource(brightness, stride, height, 0, 0, width, height, false);
        Optional<String> text = decode(image);
        return text.isPresent() ? text : decode(image.invert());
    }

    private static Optional<String> decode(LuminanceSource image) {
        try {
            return Optional.of(new QRCodeReader()
                    .decode(new BinaryBitmap(new HybridBinarizer(image)))
                    .getText());
        } catch (ReaderException none) {
            return Optional.empty();
        }
    }
}
