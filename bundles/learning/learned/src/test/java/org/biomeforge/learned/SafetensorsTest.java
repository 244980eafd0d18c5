package org.biomeforge.learned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.biomeforge.api.error.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SafetensorsTest {
    /** In the header, {@code <shape start end>} stands for a tensor, and ' for a quotation mark. */
    private static byte[] file(String header, int dataBytes) {
        byte[] json = header.replaceAll("<(\\S+) (\\S+) (\\S+)>", "{'dtype':'F32','shape':$1,'data_offsets':[$2,$3]}")
                .replace('\'', '"')
                .getBytes(StandardCharsets.ISO_8859_1);
        return ByteBuffer.allocate(Long.BYTES + json.length + dataBytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(json.length)
                .put(json)
                .array();
    }

    @Test
    void whatIsWrittenIsReadBack() {
        Tensor matrix = new Tensor(new int[] {2, 1}, new float[] {1.5f, -2});
        Safetensors read = Safetensors.read(
                new Safetensors(Map.of("m", matrix, "v", Tensor.of(3)), Map.of("by", "лес")).toBytes());
        assertThat(read.get("m", 2, 1).values()).containsExactly(1.5f, -2);
        assertThat(read.get("v", 1).values()).containsExactly(3);
        assertThat(read.metadata()).isEqualTo(Map.of("by", "лес"));
    }

    @Test
    void anyOrderPaddingScalarsAndEmptyTensorsAreAllowed() {
        Safetensors read = Safetensors.read(file("{'b':<[2] 4 12>,'empty':<[3,0] 4 4>,'scalar':<[] 0 4>}   ", 12));
        assertThat(read.tensors()).containsOnlyKeys("b", "empty", "scalar");
        assertThat(read.get("scalar").values()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            {'a':<[2] 0 8>,'b':<[2] 4 12>}           | 16 | 'b' overlaps
            {'a':<[1] 0 4>,'b':<[1] 0 4>}            | 8  | overlaps
            {'a':<[2] 0 8>,'b':<[0] 4 4>}            | 8  | overlaps
            {'a':<[1] 0 4>,'b':<[1] 8 12>}           | 12 | a hole of 4 bytes before the data of 'b'
            {'a':<[1] 4 8>}                          | 8  | a hole of 4 bytes
            {'a':<[1] 0 4>}                          | 7  | ends with 3 bytes
            {'a':<[1] 0 4>,'a':<[1] 0 4>}            | 4  | has 'a' twice
            {'__metadata__':{'k':'1','k':'2'}}       | 0  | has 'k' twice
            {'__metadata__':{'k':1}}                 | 0  | must be text
            {a:<[1] 0 4>}                            | 4  | not strict JSON
            {'é':<[1] 0 4>}                          | 4  | not UTF-8
            ` {'a':<[1] 0 4>}`                       | 4  | not a safetensors file
            {'a':{'dtype':'F32','shape':[0]}}        | 0  | 'data_offsets'
            {'a':<[-1,-1] 0 4>}                      | 4  | damaged
            {'a':<[65536,65536] 0 0>}                | 0  | damaged
            {'a':<[2] 0 8>}                          | 4  | cut short
            """)
    void whatTheFormatForbidsIsRefused(String header, int dataBytes, String message) {
        assertThatThrownBy(() -> Safetensors.read(file(header, dataBytes)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
