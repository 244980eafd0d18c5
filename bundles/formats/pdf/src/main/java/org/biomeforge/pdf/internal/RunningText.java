package org.biomeforge.pdf.internal;

import java.io.IOException;
import org.biomeforge.pdf.internal.Page.Style;

/** Text that runs on from page to page. */
final class RunningText implements AutoCloseable {
    private static final double INDENT = 0.18;

    private final Booklet booklet;
    private Page page;
    private double y = Page.MARGIN;

    RunningText(Booklet booklet) throws IOException {
        this.booklet = booklet;
        page = booklet.addPage(false);
    }

    void add(String text, Style style) throws IOException {
        if (style.bold()) {
            y += style.lineHeight() / 2;
            // A heading stays with what it heads.
            makeRoom(3 * style.lineHeight());
        }
        addLines(text, style, 0);
    }

    void addItem(String text) throws IOException {
        makeRoom(Style.BODY.lineHeight());
        page.text("•", Style.BODY, Page.MARGIN + INDENT / 3, y + Style.BODY.lineHeight());
        addLines(text, Style.BODY, INDENT);
    }

    private void addLines(String text, Style style, double indent) throws IOException {
        for (String line : booklet.typeface().wrap(text, style.size(), page.width() - 2 * Page.MARGIN - indent)) {
            makeRoom(style.lineHeight());
            y += style.lineHeight();
            page.text(line, style, Page.MARGIN + indent, y);
        }
    }

    private void makeRoom(double height) throws IOException {
        if (y + height > page.height() - Page.MARGIN) {
            page.close();
            page = booklet.addPage(false);
            y = Page.MARGIN;
        }
    }

    @Override
    public void close() throws IOException {
        page.close();
    }
}
