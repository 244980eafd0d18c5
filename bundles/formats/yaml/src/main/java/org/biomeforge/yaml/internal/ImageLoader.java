package org.biomeforge.yaml.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.look.Art;
import org.biomeforge.input.Allowance;
import org.biomeforge.input.Collage;
import org.biomeforge.input.Pictures;
import org.biomeforge.input.SheetCut;
import org.biomeforge.yaml.Value;

/** Reads the values of {@code image}: files, cells of sheets, and stacks of these. Each is made once. */
final class ImageLoader {
    private static final int MOST_LAYERS = 16;
    private static final Pattern CELL = Pattern.compile("(.+)#([0-9]{1,9})(?: *, *([0-9]{1,9}))?");

    private record Sheet(Art picture, SheetCut cut) {}

    private final Map<String, Sheet> sheets = new HashMap<>();
    private final Map<String, Art> files = new HashMap<>();
    private final Map<List<Object>, Art> cells = new HashMap<>();
    private final Map<List<Art>, Art> stacks = new HashMap<>();
    private final Allowance convertedPixels = Pictures.newAllowance();
    private final Collage collage = new Collage();

    /** A derived biome keeps its base's sheets. */
    void readSheets(Value mapping) {
        mapping.entries(UnaryOperator.identity()).forEach((path, entry) -> entry.value()
                .attempt(() -> sheets.put(path, new Sheet(file(entry.key()), SheetDraft.read(entry.value())))));
    }

    Art read(Value value) {
        if (!value.isList()) {
            return layer(value);
        }
        if (value.items().isEmpty() || value.items().size() > MOST_LAYERS) {
            throw value.wrong("a tile can stack from 1 to " + MOST_LAYERS + " images");
        }
        if (value.texts().stream().anyMatch(text -> text.matches("[0-9]+"))) {
            throw value.wrong("a comma ends a value inside [ ]; put a cell in quotes, as in \"tiles.png#3,2\"");
        }
        List<Art> layers = value.items().stream().map(this::layer).collect(Collectors.toList());
        return layers.size() == 1
                ? layers.get(0)
                : stacks.computeIfAbsent(layers, unseen -> collage.stack("stack-" + stacks.size() + ".png", layers));
    }

    private Art layer(Value name) {
        Matcher cell = CELL.matcher(name.text());
        Sheet sheet = cell.matches() ? sheets.get(cell.group(1)) : null;
        if (sheet != null) {
            return cellOf(sheet, cell, name);
        }
        try {
            return file(name);
        } catch (InputException missing) {
            // A file may have such a name, so this is known to be a cell only now.
            if (!cell.matches()) {
                throw missing;
            }
            throw name.wrong(Suggestions.quote(cell.group(1)) + " is not under 'sheets'; add it there, as in {"
                    + cell.group(1) + ": 16x16}");
        }
    }

    private Art file(Value name) {
        Document file = name.file();
        return files.computeIfAbsent(file.name(), unseen -> Pictures.read(name.text(), file.bytes(), convertedPixels));
    }

    private Art cellOf(Sheet sheet, Matcher cell, Value name) {
        int columns = sheet.cut.columns(sheet.picture);
        int rows = sheet.cut.rows(sheet.picture);
        int first = Integer.parseInt(cell.group(2));
        boolean isNumbered = cell.group(3) == null;
        int column = isNumbered ? first % Math.max(1, columns) : first;
        int row = isNumbered ? first / Math.max(1, columns) : Integer.parseInt(cell.group(3));
        if (column >= columns || row >= rows) {
            throw name.wrong("there is no cell " + Suggestions.quote(name.text()) + ": the sheet has " + columns
                    + " columns and " + rows + " rows, and cells count from 0");
        }
        String cellName = cell.group(1).replaceFirst("\\.[^.]*$", "") + "-" + (row * columns + column) + ".png";
        return cells.computeIfAbsent(
                List.of(sheet, column, row), unseen -> collage.cut(cellName, sheet.picture, sheet.cut, column, row));
    }
}
