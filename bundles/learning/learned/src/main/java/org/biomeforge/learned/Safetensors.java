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

/** The safetensors format, for 32-bit floats: a length, a JSON header, then the data. */
public record Safetensors(Map<String, Tensor> tensors, Map<String, String> metadata) {

    /** @throws InputException if it is damaged, or any value is not finite */
    public static Safetensors read(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        SafetensorsHeader header = SafetensorsHeader.of(file);
        Map<String, Tensor> tensors = new TreeMap<>();
        header.slices().forEach(slice -> tensors.put(slice.name(), readTensor(slice, file)));
        return new Safetensors(tensors, header.metadata());
    }

    private static Tensor readTensor(SafetensorsHeader.Slice slice, ByteBuffer file) {
        float[] values = new float[(slice.end() - slice.start()) / Float.BYTES];
        for (int i = 0; i < values.length; i++) {
            values[i] = file.getFloat(slice.start() + i * Float.BYTES);
            if (!Float.isFinite(values[i])) {
                throw new InputException(
                        Suggestions.quote(slice.name()) + " holds " + values[i] + "; every weight must be finite");
            }
        }
        return new Tensor(slice.shape(), values);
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

    /** The tensors whose names have a prefix, without it. */
    public Safetensors under(String prefix) {
        Map<String, Tensor> found = new TreeMap<>();
        tensors.forEach((name, tensor) -> {
            if (name.startsWith(prefix)) {
                found.put(name.substring(prefix.length()), tensor);
            }
        });
        return new Safetensors(found, metadata);
    }

    public byte[] toBytes() {
        JsonObject header = new JsonObject();
        JsonObject notes = new JsonObject();
        new TreeMap<>(metadata).forEach(notes::addProperty);
        header.add(SafetensorsHeader.METADATA, notes);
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
        int padded = (json.length + Long.BYTES - 1) / Long.BYTES * Long.BYTES;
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
