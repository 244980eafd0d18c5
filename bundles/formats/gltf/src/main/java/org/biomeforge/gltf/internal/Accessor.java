package org.biomeforge.gltf.internal;

import java.nio.ByteBuffer;
import java.util.List;
import org.biomeforge.api.error.InputException;
import org.biomeforge.json.Fields;

/** An array of numbers or vectors in a model's buffer, read in place. */
final class Accessor {
    private static final List<String> TYPES = List.of("SCALAR", "VEC2", "VEC3", "VEC4");

    final int count;

    private final ByteBuffer data;
    private final int start;
    private final int stride;
    private final int componentType;
    private final int componentBytes;
    private final boolean normalized;

    Accessor(GltfFile file, int index, int leastComponents) {
        Fields accessor = file.item("accessors", index);
        if (accessor.has("sparse") || !accessor.has("bufferView")) {
            throw new InputException("it has a sparse accessor; export it without those");
        }
        int components = TYPES.indexOf(accessor.text("type")) + 1;
        componentType = accessor.whole("componentType");
        componentBytes = switch (componentType) {
            case Gltf.BYTE, Gltf.UNSIGNED_BYTE -> 1;
            case Gltf.SHORT, Gltf.UNSIGNED_SHORT -> 2;
            case Gltf.UNSIGNED_INT, Gltf.FLOAT -> 4;
            default -> throw new InputException("accessors[" + index + "] has an unknown component type");
        };
        normalized = accessor.flag("normalized", false);
        count = accessor.whole("count");
        start = accessor.whole("byteOffset", 0);
        data = file.view(accessor.whole("bufferView"));
        stride =
                file.item("bufferViews", accessor.whole("bufferView")).whole("byteStride", components * componentBytes);
        long end = start + (count - 1L) * stride + components * componentBytes;
        if (components < leastComponents || count < 1 || start < 0 || stride < 1 || end > data.limit()) {
            throw new InputException("accessors[" + index + "] has the wrong type, or does not fit its buffer view");
        }
    }

    double get(int element, int component) {
        if (element < 0 || element >= count) {
            throw new InputException("an index refers to vertex " + element + " of " + count);
        }
        int at = start + element * stride + component * componentBytes;
        return switch (componentType) {
            case Gltf.BYTE -> scale(data.get(at), Byte.MAX_VALUE);
            case Gltf.UNSIGNED_BYTE -> scale(data.get(at) & 0xFF, 0xFF);
            case Gltf.SHORT -> scale(data.getShort(at), Short.MAX_VALUE);
            case Gltf.UNSIGNED_SHORT -> scale(data.getChar(at), 0xFFFF);
            case Gltf.UNSIGNED_INT -> data.getInt(at) & 0xFFFFFFFFL;
            default -> data.getFloat(at);
        };
    }

    private double scale(int value, double most) {
        return normalized ? Math.max(-1, value / most) : value;
    }

    double[] vector(int element) {
        return new double[] {get(element, 0), get(element, 1), get(element, 2)};
    }
}
