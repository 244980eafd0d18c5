package org.biomeforge.launcher;

import java.io.File;

/** What the launcher arranges in its own JVM, with the help of the launch script. */
final class Jvm {
    private static final String MODULE_SYSTEM = "jdk.internal.module";

    private Jvm() {}

    static void prepare() {
        System.setProperty("java.awt.headless", "true");
        // Each of these spares a search of every jar.
        System.setProperty(
                "javax.xml.parsers.SAXParserFactory", "com.sun.org.apache.xerces.internal.jaxp.SAXParserFactoryImpl");
        System.setProperty("picocli.disable.closures", "true");
        // No option is a date, and loading those classes takes a tenth of the parser's time.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        discardUnusableArchive();
        loadVectorModule();
    }

    /** The script cannot see a change of JVM behind a version manager's shim. Next time it makes a new archive. */
    private static void discardUnusableArchive() {
        String archive = System.getProperty("biomeforge.archive");
        if (archive != null && !System.getProperty("java.vm.info", "").contains("sharing")) {
            new File(archive).delete();
        }
    }

    /**
     * The script opens the module system for {@code train}. With {@code --add-modules} the JVM would print a warning that
     * cannot be turned off, and would not start at all in a runtime that lacks the module.
     */
    private static void loadVectorModule() {
        if (Object.class.getModule().isExported(MODULE_SYSTEM, Jvm.class.getModule())) {
            try {
                Class.forName(MODULE_SYSTEM + ".Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, "jdk.incubator.vector");
            } catch (ReflectiveOperationException absent) {
                // Training gives the same weights without it, and says that it is slower.
            }
        }
    }
}
