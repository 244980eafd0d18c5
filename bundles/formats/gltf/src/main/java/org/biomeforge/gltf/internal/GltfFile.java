package org.biomeforge.gltf.internal;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Material;
import org.biomeforge.api.look.UvTransform;
import org.biomeforge.input.Allowance;
import org.biomeforge.input.Text;
import org.biomeforge.json.Fields;

/** A .glb or .gltf file, with the buffers and images that it refers to. */
final class GltfFile {
    private static final int MOST_IMAGE_BYTES = 64 << 20;
    private static final int MOST_SPARSE_ELEMENTS = 20_000_000;
    private static final Set<String> UNDERSTOOD = Set.of(
            Gltf.TEXTURE_TRANSFORM, Gltf.QUANTIZATION, Gltf.EMISSIVE_STRENGTH, Gltf.SPECULAR_GLOSSINESS, Gltf.UNLIT);

    final Fields root;
    final Allowance sparseElements = new Allowance("its sparse accessors have", MOST_SPARSE_ELEMENTS, "elements");

    private final Document document;
    private final Map<String, List<Fields>> lists = new HashMap<>();
    private final Map<Integer, ByteBuffer> buffers = new HashMap<>();
    private final Map<Integer, Art> images = new HashMap<>();
    private final Allowance imageBytes = new Allowance("its images have", MOST_IMAGE_BYTES, "bytes");
    private final Allowance detailBytes = new Allowance("its other textures have", MOST_IMAGE_BYTES, "bytes");
    private final Map<List<Object>, MaterialReader.Surface> surfaces = new HashMap<>();
    private ByteBuffer binaryChunk = ByteBuffer.allocate(0);

    GltfFile(Document document) {
        this.document = document;
        byte[] bytes = document.bytes();
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        boolean binary = bytes.length >= Gltf.HEADER_BYTES && data.getInt(0) == Gltf.MAGIC;
        root = Fields.parse(Text.decode(binary ? readChunks(data) : bytes));
        if (!root.object("asset").text("version", "").startsWith("2.")) {
            throw new InputException("it is not glTF 2.0");
        }
        for (String extension : root.texts("extensionsRequired")) {
            if (extension.equals(Gltf.LIGHTS)) {
                // Blender marks it as required whenever a scene has a lamp, though no mesh depends on it.
                warn("its lights (" + Gltf.LIGHTS + ") are left out");
            } else if (!UNDERSTOOD.contains(extension)) {
                throw new InputException(
                        "it needs the extension " + Suggestions.quote(extension) + "; export it without that");
            }
        }
    }

    private byte[] readChunks(ByteBuffer data) {
        byte[] json = {};
        for (int at = Gltf.HEADER_BYTES; at <= data.limit() - Gltf.CHUNK_HEADER_BYTES; ) {
            ByteBuffer chunk = slice(data, at + Gltf.CHUNK_HEADER_BYTES, data.getInt(at));
            if (data.getInt(at + Integer.BYTES) == Gltf.JSON_CHUNK) {
                json = toBytes(chunk);
            } else if (data.getInt(at + Integer.BYTES) == Gltf.BINARY_CHUNK) {
                binaryChunk = chunk;
            }
            at += Gltf.CHUNK_HEADER_BYTES + chunk.limit();
        }
        return json;
    }

    void warn(String message) {
        ReadLog.warn(Problem.warning(Place.of(document.name()), message));
    }

    /** A primitive that names no material is plain. */
    MaterialReader.Surface surface(Fields primitive) {
        if (!primitive.has("material")) {
            return new MaterialReader.Surface(Material.PLAIN, 0, UvTransform.NONE);
        }
        int index = primitive.whole("material");
        Fields attributes = primitive.object("attributes");
        return surfaces.computeIfAbsent(
                List.of(index, attributes.json().keySet()),
                unseen -> new MaterialReader(this, item("materials", index)).read(attributes));
    }

    Fields item(String list, int index) {
        List<Fields> items = lists.computeIfAbsent(list, root::objects);
        if (index < 0 || index >= items.size()) {
            throw new InputException("it refers to " + list + "[" + index + "], which it does not have");
        }
        return items.get(index);
    }

    ByteBuffer view(int index) {
        Fields view = item("bufferViews", index);
        ByteBuffer buffer = buffers.computeIfAbsent(view.whole("buffer"), number -> {
            Fields entry = item("buffers", number);
            return entry.has("uri") ? ByteBuffer.wrap(fetch(entry.text("uri"))) : binaryChunk;
        });
        return slice(buffer, view.whole("byteOffset", 0), view.whole("byteLength"));
    }

    /** @param isColor the others have a limit of their own, so that they never crowd out these */
    Art image(int index, boolean isColor) {
        return images.computeIfAbsent(index, number -> {
            Fields image = item("images", number);
            String uri = image.text("uri", "data:");
            byte[] bytes = image.has("uri") ? fetch(uri) : toBytes(view(image.whole("bufferView")));
            (isColor ? imageBytes : detailBytes).spend(bytes.length);
            return Art.image(uri.startsWith("data:") ? "image " + number : uri, bytes);
        });
    }

    private byte[] fetch(String uri) {
        try {
            if (uri.startsWith("data:")) {
                return Base64.getDecoder().decode(uri.substring(uri.indexOf(',') + 1));
            }
            if (uri.contains("://")) {
                throw new InputException("it refers to " + Suggestions.quote(uri) + ", outside the biome's folder");
            }
            String path = URLDecoder.decode(uri.replace("+", "%2B"), "UTF-8");
            return document.sibling(path)
                    .orElseThrow(() ->
                            new InputException("it needs the file " + Suggestions.quote(path) + ", which is missing"))
                    .bytes();
        } catch (IllegalArgumentException | IOException malformed) {
            throw new InputException("its URI " + Suggestions.quote(uri) + " is malformed");
        }
    }

    private static ByteBuffer slice(ByteBuffer whole, int start, int length) {
        if (start < 0 || length < 0 || length > whole.limit() - start) {
            throw new InputException("it is cut short: it refers to data past its end");
        }
        return ByteBuffer.wrap(whole.array(), whole.arrayOffset() + start, length)
                .slice()
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] toBytes(ByteBuffer buffer) {
        return Arrays.copyOfRange(buffer.array(), buffer.arrayOffset(), buffer.arrayOffset() + buffer.limit());
    }
}
