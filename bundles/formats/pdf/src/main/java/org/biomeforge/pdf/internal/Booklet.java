package org.biomeforge.pdf.internal;

import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import org.biomeforge.api.io.Paper;
import org.biomeforge.png.Storey;

/** The PDF that is being written. */
final class Booklet implements AutoCloseable {
    private static final float JPEG_QUALITY = 0.9f;

    private final PDDocument document = new PDDocument();
    private final Paper paper;
    private final String title;
    private final Typeface typeface;

    Booklet(Paper paper, String title) throws IOException {
        this.paper = paper;
        this.title = title;
        typeface = new Typeface(document);
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setProducer("Biomeforge");
        // Without one, the file's id would come from the clock.
        document.setDocumentId(0L);
        PDViewerPreferences preferences = new PDViewerPreferences();
        preferences.setPrintScaling(PDViewerPreferences.PRINT_SCALING.None);
        document.getDocumentCatalog().setViewerPreferences(preferences);
    }

    Typeface typeface() {
        return typeface;
    }

    String titleOf(Storey floor) {
        return floor.map().topology().hasLevels() ? title + ", level " + floor.level() : title;
    }

    /** The caller closes it. */
    Page addPage(boolean landscape) throws IOException {
        double width = landscape ? paper.height() : paper.width();
        double height = landscape ? paper.width() : paper.height();
        PDPage page = new PDPage(new PDRectangle(Page.points(width), Page.points(height)));
        document.addPage(page);
        return new Page(document, page, typeface, width, height);
    }

    PDImageXObject embed(BufferedImage image) throws IOException {
        return JPEGFactory.createFromImage(document, image, JPEG_QUALITY);
    }

    /** With no loss from compression. */
    PDImageXObject embedExactly(BufferedImage image) throws IOException {
        return LosslessFactory.createFromImage(document, image);
    }

    void save(OutputStream out) throws IOException {
        // PDFBox closes the stream that it is given.
        OutputStream keptOpen = new BufferedOutputStream(out) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        document.save(keptOpen, CompressParameters.NO_COMPRESSION);
        keptOpen.flush();
    }

    @Override
    public void close() throws IOException {
        document.close();
    }
}
