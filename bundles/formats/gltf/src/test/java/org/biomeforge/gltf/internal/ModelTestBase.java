package org.biomeforge.gltf.internal;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import javax.imageio.ImageIO;
import org.biomeforge.api.Request;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.json.Fields;
import org.biomeforge.testing.EngineTestBase;

abstract class ModelTestBase extends EngineTestBase {
    /** A level square, one unit wide and 0.1 up. Its texture coordinates run from 0 in the west to 2 in the east. */
    static String square(String material) {
        ByteBuffer data = ByteBuffer.allocate(96).order(ByteOrder.LITTLE_ENDIAN);
        data.asFloatBuffer()
                .put(new float[] {-0.5f, 0.1f, -0.5f, -0.5f, 0.1f, 0.5f, 0.5f, 0.1f, -0.5f, 0.5f, 0.1f, 0.5f})
                .put(new float[] {0, 0, 0, 1, 2, 0, 2, 1})
                .put(new float[] {0.5f, 0.7f, 0.5f});
        data.putInt(92, 3);
        return """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1}, "mode": 5, "material": 0}]}],
                 "materials": [%s],
                 "textures": [{"source": 0}, {"source": 0, "sampler": 0}, {"source": 1}],
                 "samplers": [{"wrapS": 33071, "wrapT": 33648, "magFilter": 9728}],
                 "images": [{"uri": "half.png"}, {"uri": "missing.png"}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"},
                               {"bufferView": 0, "byteOffset": 48, "componentType": 5126, "count": 4, "type": "VEC2"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 96}],
                 "buffers": [{"byteLength": 96, "uri": "data:application/octet-stream;base64,%s"}]}"""
                .formatted(material, Base64.getEncoder().encodeToString(data.array()));
    }

    /** One blue cell under a model. Its image, half.png, is red in the west and clear in the east. */
    TileMap cellWith(String gltf, String grid) throws IOException {
        BufferedImage half = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
        half.setRGB(0, 0, 0xFFFF0000);
        ImageIO.write(half, "png", folder.resolve("half.png").toFile());
        write("a.gltf", gltf);
        return generate("grid: " + grid + "\nsize: " + (grid.equals("stacked") ? "1x1x1" : "1x1")
                + "\ntiles: {a: {color: '#0000ff', model: a.gltf}}");
    }

    TileMap generate(String yaml) throws IOException {
        return engine.generate(Request.of(biome("id: a\n" + yaml)).seed("1").build());
    }

    static Fields glbJson(byte[] glb) {
        int length = ByteBuffer.wrap(glb).order(ByteOrder.LITTLE_ENDIAN).getInt(12);
        return Fields.parse(new String(glb, 20, length, StandardCharsets.UTF_8));
    }

    /** Which of red, green and blue are clearly there, such as "rb". */
    static String channels(int rgb) {
        return ((rgb >> 16 & 0xFF) > 70 ? "r" : "")
                + ((rgb >> 8 & 0xFF) > 70 ? "g" : "")
                + ((rgb & 0xFF) > 70 ? "b" : "");
    }
}
