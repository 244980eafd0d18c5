package org.biomeforge.course;

import org.biomeforge.learned.Safetensors;
import org.biomeforge.learned.Tensor;

/** Turns a difficulty into the paper's auxiliary input λ, by straight lines between a few even steps. */
public final class Dial {
    /** The tensor of a Generator that holds λ at each step. */
    public static final String TENSOR = "dial";

    /** The paper's own, from 1 at the easiest to -1 at the hardest. */
    private static final Tensor EVEN = Tensor.of(1, -1);

    private final float[] lambdas;

    /** @throws org.biomeforge.api.error.InputException if the Generator's tensor is not a list */
    Dial(Safetensors generator) {
        lambdas = (generator.tensors().containsKey(TENSOR) ? generator.get(TENSOR, -1) : EVEN).values();
    }

    /** @param difficulty from 0 to 1 */
    public double lambdaAt(double difficulty) {
        double place = difficulty * (lambdas.length - 1);
        int below = (int) place;
        int above = Math.min(below + 1, lambdas.length - 1);
        return Span.UNIT.clamp(lambdas[below] + (place - below) * (lambdas[above] - lambdas[below]));
    }
}
