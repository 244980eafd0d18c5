package org.biomeforge.gltf.internal;

import java.nio.ByteBuffer;
import java.util.List;
import org.biomeforge.api.error.InputException;
import org.biomeforge.json.Fields;
import org.jspecify.annotations.Nullable;

/** An array of numbers or vectors in a model's buffer, read in place. A sparse one replaces some of its elements. */
final class Accessor {
    private static final List<String> TYPES = List.of("SCALAR", "VEC2", "VEC3", "VEC4");

    /** Elements that lie evenly spaced in a buffer view. */
    private record Elements(ByteBuffer data, int start, int stride, int type, int count) {
        double get(int element, int component, boolean normalized) {
            int at = start + element * stride + component * bytesOf(type);
            return switch (type) {
                case Gltf.BYTE -> scale(data.get(at), Byte.MAX_VALUE, normalized);
                case Gltf.UNSIGNED_BYTE -> scale(data.get(at) & 0xFF, 0xFF, normalized);
                case Gltf.SHORT -> scale(data.getShort(at), Short.MAX_VALUE, normalized);
                case Gltf.UNSIGNED_SHORT -> scale(data.getChar(at), 0xFFFF, normalized);
                case Gltf.UNSIGNED_INT -> data.getInt(at) & 0xFFFFFFFFL;
                default -> data.getFloat(at);
            };
        }
    }

    final int count;

    private final GltfFile file;
    private final int index;
    private final boolean normalized;

    /** Null if all that are not replaced are 0. */
    private final @Nullable Elements dense;

    private final @Nullable Elements replaced;
    private final @Nullable Elements replacements;

    Accessor(GltfFile file, int index, int leastComponents) {
        this.file = file;
        this.index = index;
        Fields accessor = file.item("accessors", index);
        int components = TYPES.indexOf(accessor.text("type")) + 1;
        int type = accessor.whole("componentType");
        normalized = accessor.flag("normalized", false);
        count = accessor.whole("count");
        if (components < leastComponents || count < 1) {
            throw misfit();
        }
        dense = accessor.has("bufferView") ? elements(accessor, type, components, count) : null;
        if (accessor.has("sparse")) {
            Fields sparse = accessor.object("sparse");
            Fields indices = sparse.object("indices");
            replaced = elements(indices, indices.whole("componentType"), 1, sparse.whole("count"));
            replacements = elements(sparse.object("values"), type, components, sparse.whole("count"));
            checkOrder(replaced);
        } else {
            replaced = null;
            replacements = null;
        }
    }

    private InputException misfit() {
        return new InputException("accessors[" + index + "] has the wrong type, or does not fit its buffer view");
    }

    private static int bytesOf(int type) {
        return switch (type) {
            case Gltf.BYTE, Gltf.UNSIGNED_BYTE -> 1;
            case Gltf.SHORT, Gltf.UNSIGNED_SHORT -> 2;
            case Gltf.UNSIGNED_INT, Gltf.FLOAT -> 4;
            default -> throw new InputException("an accessor has the unknown component type " + type);
        };
    }

    private static double scale(int value, double most, boolean normalized) {
        return normalized ? Math.max(-1, value / most) : value;
    }

    private Elements elements(Fields owner, int type, int components, int length) {
        int view = owner.whole("bufferView");
        int bytes = components * bytesOf(type);
        int start = owner.whole("byteOffset", 0);
        int stride = file.item("bufferViews", view).whole("byteStride", bytes);
        ByteBuffer data = file.view(view);
        if (length < 1 || start < 0 || stride < 1 || start + (length - 1L) * stride + bytes > data.limit()) {
            throw misfit();
        }
        return new Elements(data, start, stride, type, length);
    }

    private void checkOrder(Elements indices) {
        file.sparseElements.spend(indices.count);
        double last = -1;
        for (int at = 0; at < indices.count; at++) {
            double next = indices.get(at, 0, false);
            if (!(next > last && next < count)) {
                throw new InputException("the sparse indices of accessors[" + index + "] are out of order or range");
            }
            last = next;
        }
    }

    double get(int element, int component) {
        if (element < 0 || element >= count) {
            throw new InputException("an index refers to vertex " + element + " of " + count);
        }
        int replacement = replaced == null ? -1 : find(replaced, element);
        if (replacement >= 0 && replacements != null) {
            return replacements.get(replacement, component, normalized);
        }
        return dense == null ? 0 : dense.get(element, component, normalized);
    }

    /** Where an element is among rising indices, or -1. */
    private static int find(Elements indices, int element) {
        int low = 0;
        int high = indices.count - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (indices.get(middle, 0, false) < element) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return indices.get(low, 0, false) == element ? low : -1;
    }

    double[] vector(int element) {
        return new double[] {get(element, 0), get(element, 1), get(element, 2)};
    }
}
