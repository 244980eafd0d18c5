package org.biomeforge.launcher.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Text in columns. */
public final class TextTable {
    private final List<String[]> rows = new ArrayList<>();
    private final int[] widths;

    public TextTable(String... headings) {
        widths = new int[headings.length];
        add(headings);
    }

    public void add(String... cells) {
        rows.add(cells);
        Arrays.setAll(widths, column -> Math.max(widths[column], cells[column].length()));
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("\n");
        for (String[] row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                line.append(row[column]).append(" ".repeat(widths[column] - row[column].length() + 2));
            }
            text.add(line.toString().stripTrailing());
        }
        return text.toString();
    }
}
