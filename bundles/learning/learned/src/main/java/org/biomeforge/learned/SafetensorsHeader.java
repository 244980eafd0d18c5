package org.biomeforge.learned;

import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.json.Fields;

/** The header of a safetensors file, checked against the format's specification before any data is read. */
record SafetensorsHeader(List<Slice> slices, Map<String, String> metadata) {
    static final String METADATA = "__metadata__";

    /** The limit of the format's own reader. */
    private static final int MOST_BYTES = 100_000_000;

    /** Where a tensor's data lies in the file: from {@code start} up to {@code end}. */
    record Slice(String name, int[] shape, int start, int end) {}

    /** @throws InputException if the file breaks a rule of the format, or holds other than 32-bit floats */
    static SafetensorsHeader of(ByteBuffer file) {
        long length = file.limit() < Long.BYTES ? -1 : file.getLong(0);
        if (length < 1 || length > file.limit() - Long.BYTES || file.get(Long.BYTES) != '{') {
            throw new InputException("it is cut short, or is not a safetensors file");
        }
        if (length > MOST_BYTES) {
            throw new InputException("its header is over the format's limit of 100 MB");
        }
        String text = decode(ByteBuffer.wrap(file.array(), Long.BYTES, (int) length));
        Fields header = Fields.parse(text);
        checkStrictJson(text);
        int dataStart = Long.BYTES + (int) length;
        List<Slice> slices = new ArrayList<>();
        for (String name : header.json().keySet()) {
            if (!name.equals(METADATA)) {
                slices.add(sliceOf(name, header.object(name), dataStart, file.limit()));
            }
        }
        checkCoverage(slices, dataStart, file.limit());
        return new SafetensorsHeader(slices, metadataOf(header.object(METADATA)));
    }

    private static String decode(ByteBuffer bytes) {
        try {
            return StandardCharsets.UTF_8.newDecoder().decode(bytes).toString();
        } catch (CharacterCodingException malformed) {
            throw new InputException("its header is not UTF-8");
        }
    }

    /** A tree of JSON would keep the last of two equal keys in silence, and its parser forgives bad syntax. */
    private static void checkStrictJson(String text) {
        Deque<Set<String>> keys = new ArrayDeque<>();
        try (JsonReader reader = new JsonReader(new StringReader(text))) {
            while (reader.peek() != JsonToken.END_DOCUMENT) {
                switch (reader.peek()) {
                    case BEGIN_OBJECT -> {
                        reader.beginObject();
                        keys.push(new HashSet<>());
                    }
                    case END_OBJECT -> {
                        reader.endObject();
                        keys.pop();
                    }
                    case NAME -> {
                        String key = reader.nextName();
                        if (!keys.element().add(key)) {
                            throw new InputException("its header has " + Suggestions.quote(key) + " twice");
                        }
                    }
                    default -> reader.skipValue();
                }
            }
        } catch (IOException syntax) {
            throw new InputException("its header is not strict JSON");
        }
    }

    private static Map<String, String> metadataOf(Fields notes) {
        Map<String, String> metadata = new TreeMap<>();
        notes.json().entrySet().forEach(note -> {
            if (!(note.getValue() instanceof JsonPrimitive value) || !value.isString()) {
                throw new InputException("the metadata " + Suggestions.quote(note.getKey()) + " must be text");
            }
            metadata.put(note.getKey(), value.getAsString());
        });
        return metadata;
    }

    private static Slice sliceOf(String name, Fields entry, int dataStart, int fileEnd) {
        if (!entry.text("dtype").equals("F32")) {
            throw new InputException(
                    Suggestions.quote(name) + " is " + Suggestions.quote(entry.text("dtype")) + "; save it as float32");
        }
        if (!entry.has("shape") || !entry.has("data_offsets")) {
            throw new InputException(Suggestions.quote(name) + " needs a 'shape' and 'data_offsets'");
        }
        int[] shape = entry.wholes("shape").stream().mapToInt(size -> size).toArray();
        double[] offsets = entry.numbers("data_offsets", 0, 0);
        double start = dataStart + offsets[0];
        double end = dataStart + offsets[1];
        // In doubles, which no shape can overflow into a small count.
        double values = Arrays.stream(shape).asDoubleStream().reduce(1, (product, size) -> product * size);
        boolean isWithinFile = start >= dataStart && start == (int) start && end <= fileEnd;
        if (!isWithinFile || Arrays.stream(shape).anyMatch(size -> size < 0) || end - start != values * Float.BYTES) {
            throw new InputException(
                    "it is cut short or damaged: the data of " + Suggestions.quote(name) + " is not all there");
        }
        return new Slice(name, shape, (int) start, (int) end);
    }

    /** Each byte of the data belongs to exactly one tensor, so that nothing else can hide in the file. */
    private static void checkCoverage(List<Slice> slices, int dataStart, int fileEnd) {
        slices.sort(Comparator.comparingInt(Slice::start).thenComparingInt(Slice::end));
        int covered = dataStart;
        for (Slice slice : slices) {
            if (slice.start < covered) {
                throw new InputException("the data of " + Suggestions.quote(slice.name) + " overlaps another tensor's");
            }
            if (slice.start > covered) {
                throw new InputException("it has a hole of " + (slice.start - covered) + " bytes before the data of "
                        + Suggestions.quote(slice.name));
            }
            covered = slice.end;
        }
        if (covered < fileEnd) {
            throw new InputException("it ends with " + (fileEnd - covered) + " bytes that belong to no tensor");
        }
    }
}
