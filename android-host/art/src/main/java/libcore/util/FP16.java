package libcore.util;

/** ART 11 looks these methods up as it starts, and libcore 10 lacks the class. Nothing calls them. */
public final class FP16 {
    private FP16() {}

    static native short ceil(short a);

    static native short floor(short a);

    static native short rint(short a);

    static native float toFloat(short a);

    static native short toHalf(float a);

    static native boolean greater(short a, short b);

    static native boolean greaterEquals(short a, short b);

    static native boolean less(short a, short b);

    static native boolean lessEquals(short a, short b);
}
