package org.biomeforge.yaml.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.api.map.Topology;
import org.biomeforge.yaml.Value;

/** A tile's or a map's size in cells, written as [2, 3] or 2x3, and on a stacked grid perhaps with levels after. */
record Size(int columns, int rows, int levels) {
    private static final String NUMBER = "([0-9]{1,9})";
    private static final String BY = "[ \t]*[xX×,][ \t]*";
    private static final Pattern WRITTEN = Pattern.compile(NUMBER + BY + NUMBER + "(?:" + BY + NUMBER + ")?");

    static Size read(Value value, Topology topology, int usualLevels) {
        Matcher size = WRITTEN.matcher(
                value.isList() ? String.join("x", value.texts()) : value.text().trim());
        if (!size.matches()) {
            throw value.wrong(
                    topology.hasLevels()
                            ? "size must be [columns, rows, levels], such as [2, 3, 2]"
                            : "size must be [columns, rows], such as [2, 3]");
        }
        String levels = size.group(3);
        if (levels != null && !topology.hasLevels()) {
            throw value.wrong("size must be [columns, rows]; a third number, for levels, needs 'grid: stacked'");
        }
        return new Size(
                Integer.parseInt(size.group(1)),
                Integer.parseInt(size.group(2)),
                levels == null ? usualLevels : Integer.parseInt(levels));
    }
}
