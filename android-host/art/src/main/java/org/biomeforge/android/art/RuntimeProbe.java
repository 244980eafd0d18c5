package org.biomeforge.android.art;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Shows that the runtime differs from a JVM where a phone does, and that its stand-in for StrictMath does not. */
public final class RuntimeProbe {
    private static final int SAMPLES = 2000;

    private RuntimeProbe() {}

    /** Takes the APK, which it ignores, and "describe" or "crash". */
    public static void main(String[] arguments) throws InterruptedException {
        if (arguments[1].equals("crash")) {
            Thread worker = new Thread(() -> {
                throw new IllegalStateException("on purpose");
            });
            worker.start();
            worker.join();
        }
        System.out.println(System.getProperty("java.vm.name"));
        System.out.println("a Cyrillic letter is a word character: " + "ж".matches("\\w"));
        boolean hasToList = Arrays.stream(Stream.class.getMethods())
                .anyMatch(method -> method.getName().equals("toList"));
        System.out.println("Stream.toList exists: " + hasToList);
        System.out.println(sampleOfStrictMath());
    }

    /** A hash of the bits of many results. */
    static String sampleOfStrictMath() {
        List<DoubleUnaryOperator> functions = List.of(
                StrictMath::exp,
                StrictMath::log,
                StrictMath::log1p,
                StrictMath::sin,
                StrictMath::cos,
                StrictMath::tanh,
                x -> StrictMath.pow(x, 1.7),
                x -> StrictMath.hypot(x, 3),
                x -> StrictMath.atan2(x, 3));
        long hash = 0;
        for (DoubleUnaryOperator function : functions) {
            for (int sample = 1; sample <= SAMPLES; sample++) {
                hash = 31 * hash + Double.doubleToLongBits(function.applyAsDouble(sample / 97.0));
            }
        }
        return "StrictMath gives " + Long.toHexString(hash);
    }
}
