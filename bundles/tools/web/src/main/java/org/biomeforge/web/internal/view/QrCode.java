package org.biomeforge.web.internal.view;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import java.util.List;
import java.util.stream.IntStream;

/** A link as a QR code, with its quiet margin. */
public final class QrCode {
    private final BitMatrix modules;

    public QrCode(String link) {
        try {
            modules = new QRCodeWriter().encode(link, BarcodeFormat.QR_CODE, 0, 0);
        } catch (WriterException tooLong) {
            throw new IllegalArgumentException(link, tooLong);
        }
    }

    /** A line a row, with # for a dark module and a space for a light one. */
    public List<String> rows() {
        return modules.toString("#", " ").lines().toList();
    }

    /** Two rows a line, with the light modules in ink, as suits a dark terminal. */
    public List<String> lines() {
        return IntStream.iterate(0, y -> y < modules.getHeight(), y -> y + 2)
                .mapToObj(y -> {
                    StringBuilder line = new StringBuilder();
                    for (int x = 0; x < modules.getWidth(); x++) {
                        line.append("█▄▀ ".charAt(dark(x, y) + 2 * dark(x, y + 1)));
                    }
                    return line.toString();
                })
                .toList();
    }

    private int dark(int x, int y) {
        return y < modules.getHeight() && modules.get(x, y) ? 1 : 0;
    }
}
