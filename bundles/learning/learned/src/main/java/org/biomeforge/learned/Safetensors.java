package org.biomeforge.learned;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.json.Fields;

/** The safetensors format, for 32-bit floats: a length, a JSON header, then the data. */
public record Safetensors(Map<String, Tensor> tensors, Map<String, String> metadata) {
    private static final String METADATA = "__metadata__";

    /** @throws InputException if it is damaged, or any value is not finite */
    public static Safetensors read(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long headerBytes = bytes.length < Long.BYTES ? -1 : file.getLong(0);
        if (headerBytes < 0 || headerBytes > bytes.length - Long.BYTES) {
            throw new InputException("it is cut short, or is not a safetensors file");
        }
        Fields header = Fields.parse(new String(bytes, Long.BYTES, (int) headerBytes, StandardCharsets.UTF_8));
        Map<String, Tensor> tensors = new TreeMap<>();
        Map<String, String> metadata = new TreeMap<>();
        header.object(METADATA)
                .json()
                .keySet()
                .forEach(key -> metadata.put(key, header.object(METADATA).text(key)));
        long room = bytes.length - Long.BYTES - headerBytes;
        for (String name : header.json().keySet()) {
            if (!name.equals(METADATA)) {
                Tensor tensor = readTensor(name, header.object(name), file, Long.BYTES + (int) headerBytes);
                tensors.put(name, tensor);
                room -= (long) tensor.values().length * Float.BYTES;
            }
            if (room < 0) {
                throw new InputException("its tensors overlap");
            }
        }
        return new Safetensors(tensors, metadata);
    }

    private static Tensor readTensor(String name, Fields entry, ByteBuffer file, int dataStart) {
        if (!entry.text("dtype").equals("F32")) {
            throw new InputException(
                    Suggestions.quote(name) + " is " + Suggestions.quote(entry.text("dtype")) + "; save it as float32");
        }
        int[] shape = entry.wholes("shape").stream().mapToInt(size -> size).toArray();
        double[] span = entry.numbers("data_offsets", 0, 0);
        double count = Arrays.stream(shape)
                .asDoubleStream()
                .reduce(1, (product, size) -> size < 0 ? Double.NaN : product * size);
        if (span[0] < 0
                || span[0] != (int) span[0]
                || span[1] - span[0] != count * Float.BYTES
                || span[1] > file.limit() - dataStart) {
            throw new InputException(
                    "it is cut short or damaged: the data of " + Suggestions.quote(name) + " is not all there");
        }
        float[] values = new float[(int) count];
        for (int i = 0; i < values.length; i++) {
            values[i] = file.getFloat(dataStart + (int) span[0] + i * Float.BYTES);
            if (!Float.isFinite(values[i])) {
                throw new InputException(
                        Suggestions.quote(name) + " holds " + values[i] + "; every weight must be finite");
            }
        }
        return new Tensor(shape, values);
    }

    /** The CRC-32 of a file, as eight hexadecimal digits. */
    public static String checksum(byte[] bytes) {
        CRC32 sum = new CRC32();
        sum.update(bytes);
        return String.format(Locale.ROOT, "%08x", sum.getValue());
    }

    /** @param shape a size of -1 matches any but 0, since the other sizes of an empty tensor are backed by no data */
    public Tensor get(String name, int... shape) {
        Tensor tensor = tensors.get(name);
        if (tensor == null) {
            throw new InputException("it has no tensor '" + name + "'");
        }
        if (tensor.shape().length != shape.length
                || IntStream.range(0, shape.length)
                        .anyMatch(i -> shape[i] < 0 ? tensor.shape()[i] == 0 : shape[i] != tensor.shape()[i])) {
            throw new InputException("'" + name + "' has the shape " + Arrays.toString(tensor.shape()) + ", but "
                    + Arrays.toString(shape).replace("-1", "any") + " is needed");
        }
        return tensor;
    }

    public byte[] toBytes() {
        JsonObject header = new JsonObject();
        JsonObject notes = new JsonObject();
        new TreeMap<>(metadata).forEach(notes::addProperty);
        header.add(METADATA, notes);
        int size = 0;
        Map<String, Tensor> ordered = new TreeMap<>(tensors);
        for (Map.Entry<String, Tensor> tensor : ordered.entrySet()) {
            int end = size + tensor.getValue().values().length * Float.BYTES;
            header.add(
                    tensor.getKey(),
                    JsonParser.parseString("{\"dtype\":\"F32\",\"shape\":"
                            + Arrays.toString(tensor.getValue().shape()) + ",\"data_offsets\":[" + size + "," + end
                            + "]}"));
            size = end;
        }
        byte[] json = header.toString().getBytes(StandardCharsets.UTF_8);
        int padded = json.length + (-json.length & 7);
        ByteBuffer file = ByteBuffer.allocate(Long.BYTES + padded + size)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(padded)
                .put(json);
        for (int i = json.length; i < padded; i++) {
            file.put((byte) ' ');
        }
        for (Tensor tensor : ordered.values()) {
            for (float value : tensor.values()) {
                file.putFloat(value);
            }
        }
        return file.array();
    }
}
