package org.biomeforge.learned.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.learned.Safetensors;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

/** The weights that a policy.yaml names. */
final class WeightsFile {
    static final Keys<WeightsFile> KEYS = new Keys<WeightsFile>("key")
            .with("weights", (weights, value) -> weights.named = value.file())
            .with("crc32", (weights, value) -> weights.checksum = value.text());

    private @Nullable Document named;
    private String checksum = "";

    /** @throws InputException if the policy.yaml had problems, or the weights are missing, damaged or of no use */
    Policy open(Value root, Document yaml, List<Problem> problems, Function<Safetensors, Policy> opener) {
        if (!problems.isEmpty()) {
            throw new InputException(new ArrayList<>(new LinkedHashSet<>(problems)));
        }
        Document file = named != null
                ? named
                : yaml.sibling("weights.safetensors").orElseThrow(() -> root.wrong("weights.safetensors is missing"));
        try {
            byte[] bytes = file.bytes();
            Policy policy = opener.apply(Safetensors.read(bytes));
            if (!checksum.isEmpty() && !checksum.equalsIgnoreCase(Safetensors.checksum(bytes))) {
                throw new InputException("they are damaged or were replaced: their CRC-32 is "
                        + Safetensors.checksum(bytes) + ", not that under 'crc32' in " + yaml.name());
            }
            return policy;
        } catch (InputException bad) {
            throw new InputException(Place.of(file.name()), "the weights cannot be used: " + bad.getMessage());
        }
    }
}
