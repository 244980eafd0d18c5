package org.biomeforge.yaml.internal;

import org.biomeforge.shared.settlement.Amount;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;

/** Reads {@code {min: 1, per: 200, max: 8}}, with any key left out; a bare number does not grow with the map. */
final class AmountDraft {
    static final Keys<AmountDraft> KEYS = new Keys<AmountDraft>("key")
            .with("min", (amount, value) -> amount.min = value.number())
            .with("per", (amount, value) -> amount.per = value.number())
            .with("max", (amount, value) -> amount.max = value.number());

    private double min;
    private double per = Double.POSITIVE_INFINITY;
    private double max = Double.NaN;

    static Amount read(Value value) {
        if (!value.isMapping()) {
            return Amount.exactly(value.number());
        }
        AmountDraft draft = KEYS.read(value, new AmountDraft());
        if (Double.isNaN(draft.max)) {
            return new Amount(draft.min, draft.per, Amount.MOST);
        }
        // With a max and no rate, as many are wanted as the max allows.
        return new Amount(draft.min, Double.isInfinite(draft.per) ? 1 : draft.per, draft.max);
    }

    static Amount readCount(Value value) {
        Amount count = read(value);
        if (count.min() != Math.floor(count.min()) || count.max() != Math.floor(count.max())) {
            throw value.wrong("a count is a whole number");
        }
        return count;
    }
}
