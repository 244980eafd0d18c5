package org.biomeforge.mapfile.internal;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Extent;
import org.biomeforge.input.Allowance;
import org.biomeforge.json.Fields;
import org.biomeforge.json.GuardedReader;

/** A map file's JSON, parsed. The cells are streamed into an array, since a tree of millions would not fit. */
final class MapJson {

    private static final Pattern POSITION = Pattern.compile("line ([0-9]+) column ([0-9]+)");

    private final Fields root = new Fields(new JsonObject(), "");
    private int[] cells = {};

    /** @throws InputException if it is not JSON, or not a map of our format */
    MapJson(String text) {
        JsonReader reader = new GuardedReader(text);
        reader.setStrictness(Strictness.STRICT);
        try {
            readTopLevel(reader);
        } catch (IOException | JsonParseException | IllegalStateException | NumberFormatException syntax) {
            throw explain(syntax, reader, text);
        }
        if (!root.has("format")) {
            throw new InputException("this is not a Biomeforge map: it has no 'format'");
        }
    }

    /** Every key but the cells. */
    Fields root() {
        return root;
    }

    int[] cells() {
        return cells;
    }

    private void readTopLevel(JsonReader reader) throws IOException {
        Set<String> seen = new HashSet<>();
        reader.beginObject();
        while (reader.hasNext()) {
            String key = reader.nextName();
            if (!seen.add(key)) {
                throw new InputException("the map is damaged: " + Suggestions.quote(key) + " is repeated");
            } else if (key.equals("cells") && reader.peek() == JsonToken.BEGIN_ARRAY) {
                readCells(reader);
            } else {
                root.json().add(key, JsonParser.parseReader(reader));
            }
            if (key.equals("format")) {
                // A newer format may differ in what follows, so it is refused before that is read.
                FormatVersion.numbered(root.whole(key));
            }
        }
        reader.endObject();
        reader.peek();
    }

    private void readCells(JsonReader reader) throws IOException {
        Allowance room = new Allowance("the map has", Extent.MOST_CELLS, "cells");
        int count = 0;
        reader.beginArray();
        while (reader.peek() != JsonToken.END_ARRAY) {
            room.spend(1);
            if (count == cells.length) {
                cells = Arrays.copyOf(cells, Math.max(1024, count * 2));
            }
            cells[count++] = reader.nextInt();
        }
        reader.endArray();
        cells = Arrays.copyOf(cells, count);
    }

    private static InputException explain(Exception syntax, JsonReader reader, String text) {
        Matcher position = POSITION.matcher(reader.toString());
        if (text.trim().isEmpty() || !position.find()) {
            return new InputException("the file is empty");
        }
        String line = lineOf(text, Integer.parseInt(position.group(1)));
        int column = Math.min(line.length(), Integer.parseInt(position.group(2)));
        boolean ended = syntax instanceof EOFException
                || !text.trim().endsWith("}") && text.trim().startsWith("{");
        return new InputException("the map is " + (ended ? "cut short" : "damaged") + ": it cannot be read past line "
                + position.group(1) + ", near "
                + Suggestions.quote(line.substring(Math.max(0, column - 20), Math.min(line.length(), column + 20))
                        .trim())
                + (ended ? "" : " (JSON allows no comments, trailing commas, NaN or half of an escaped character)"));
    }

    private static String lineOf(String text, int number) {
        int start = 0;
        for (int line = 1; line < number; line++) {
            start = text.indexOf('\n', start) + 1;
        }
        int end = text.indexOf('\n', start);
        return text.substring(start, end < 0 ? text.length() : end);
    }
}
