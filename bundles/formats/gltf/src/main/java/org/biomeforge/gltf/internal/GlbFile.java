package org.biomeforge.gltf.internal;

import com.google.gson.Gson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A .glb file being put together. Its JSON is given as maps, lists and arrays. */
public final class GlbFile {
    private static final Gson GSON = new Gson();

    private final Map<String, List<String>> lists = new LinkedHashMap<>();
    private final Set<String> extensionsUsed = new TreeSet<>();
    private final Map<String, Object> rootExtensions = new LinkedHashMap<>();
    private final ByteArrayOutputStream binary = new ByteArrayOutputStream();

    /** @param entries a key, then its value, and so on */
    public static Map<String, Object> object(Object... entries) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < entries.length; i += 2) {
            object.put((String) entries[i], entries[i + 1]);
        }
        return object;
    }

    static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Adds to one of the top-level lists, and returns the index there. */
    public int add(String list, Map<String, Object> item) {
        List<String> items = lists.computeIfAbsent(list, unseen -> new ArrayList<>());
        items.add(GSON.toJson(item));
        return items.size() - 1;
    }

    /** Gives an item its one extension. None is required, so that every importer opens the file. */
    void extend(Map<String, Object> item, String extension, Map<String, Object> settings) {
        extensionsUsed.add(extension);
        item.put("extensions", object(extension, settings));
    }

    void extendRoot(String extension, Map<String, Object> settings) {
        rootExtensions.put(extension, settings);
    }

    /** Stores bytes, and returns the index of their buffer view, which gets these further keys. */
    int view(byte[] bytes, Object... entries) {
        Map<String, Object> view = object("buffer", 0, "byteOffset", binary.size(), "byteLength", bytes.length);
        view.putAll(object(entries));
        binary.write(bytes, 0, bytes.length);
        binary.write(new byte[Integer.BYTES], 0, -bytes.length & 3);
        return add("bufferViews", view);
    }

    /** Stores scalars or vectors, and returns the index of their accessor. Their buffer view gets these further keys. */
    public int accessor(float[] values, int components, Object... viewEntries) {
        ByteBuffer data = buffer(values.length * Float.BYTES);
        double[] least = new double[components];
        double[] most = new double[components];
        for (int at = 0; at < values.length; at++) {
            int i = at % components;
            data.putFloat(values[at]);
            least[i] = at < components ? values[at] : Math.min(least[i], values[at]);
            most[i] = at < components ? values[at] : Math.max(most[i], values[at]);
        }
        Map<String, Object> accessor =
                object("bufferView", view(data.array(), viewEntries), "componentType", Gltf.FLOAT);
        accessor.putAll(
                object("count", values.length / components, "type", components == 1 ? "SCALAR" : "VEC" + components));
        accessor.putAll(object("min", least, "max", most));
        return add("accessors", accessor);
    }

    public void writeTo(OutputStream out) throws IOException {
        if (binary.size() == 0) {
            view(new byte[Integer.BYTES]);
        }
        add("buffers", object("byteLength", binary.size()));
        StringBuilder text =
                new StringBuilder("{\"asset\":{\"version\":\"2.0\",\"generator\":\"Biomeforge\"},\"scene\":0");
        if (!extensionsUsed.isEmpty()) {
            text.append(",\"extensionsUsed\":").append(GSON.toJson(extensionsUsed));
        }
        if (!rootExtensions.isEmpty()) {
            text.append(",\"extensions\":").append(GSON.toJson(rootExtensions));
        }
        lists.forEach((name, items) -> text.append(",\"")
                .append(name)
                .append("\":[")
                .append(String.join(",", items))
                .append(']'));
        byte[] json = text.append('}').toString().getBytes(StandardCharsets.UTF_8);
        byte[] padding = "   ".substring(0, -json.length & 3).getBytes(StandardCharsets.UTF_8);
        int jsonBytes = json.length + padding.length;
        out.write(buffer(Gltf.HEADER_BYTES + Gltf.CHUNK_HEADER_BYTES)
                .putInt(Gltf.MAGIC)
                .putInt(2)
                .putInt(Gltf.HEADER_BYTES + 2 * Gltf.CHUNK_HEADER_BYTES + jsonBytes + binary.size())
                .putInt(jsonBytes)
                .putInt(Gltf.JSON_CHUNK)
                .array());
        out.write(json);
        out.write(padding);
        out.write(buffer(Gltf.CHUNK_HEADER_BYTES)
                .putInt(binary.size())
                .putInt(Gltf.BINARY_CHUNK)
                .array());
        binary.writeTo(out);
    }
}
