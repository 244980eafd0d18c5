package org.biomeforge.android.art.boot;

import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;

/** Calls a main class so that, as on a phone, an uncaught exception on any thread ends the process. */
public final class ArtLauncher {
    private ArtLauncher() {}

    /** Takes the name of the class, and then its arguments. */
    public static void main(String[] arguments) throws Throwable {
        Thread.setDefaultUncaughtExceptionHandler(ArtLauncher::crash);
        Class<?> program = Class.forName(arguments[0], true, ClassLoader.getSystemClassLoader());
        Object rest = Arrays.copyOfRange(arguments, 1, arguments.length);
        try {
            program.getMethod("main", String[].class).invoke(null, rest);
        } catch (InvocationTargetException wrapped) {
            throw wrapped.getTargetException();
        }
    }

    private static void crash(Thread thread, Throwable failure) {
        try {
            System.err.print("Exception in thread \"" + thread.getName() + "\" ");
            failure.printStackTrace();
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }
}
