package org.biomeforge.android.tools;

import com.android.tools.r8.ByteDataView;
import com.android.tools.r8.CompilationFailedException;
import com.android.tools.r8.CompilationMode;
import com.android.tools.r8.D8;
import com.android.tools.r8.D8Command;
import com.android.tools.r8.DexIndexedConsumer;
import com.android.tools.r8.Diagnostic;
import com.android.tools.r8.DiagnosticsHandler;
import com.android.tools.r8.JdkClassFileProvider;
import com.android.tools.r8.origin.Origin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.biomeforge.api.error.InputException;

/** Runs D8. */
public final class Dexer {
    /** The names under which Android looks for dex in an archive. */
    public static final String DEX_FILES = "classes\\d*\\.dex";

    /** Android reads no module descriptors, nor the classes kept for later versions of Java. */
    static final String CLASS_FILES = "(?!META-INF/|module-info).*\\.class";

    private static final int OLDEST_API = 26;

    private Dexer() {}

    /**
     * Adds the dex of an archive's classes to it, in place of any that it had.
     *
     * @param libraries jars of classes that the device has, beyond Java's
     * @throws InputException if D8 refuses the classes
     */
    public static void addDex(Archive archive, List<Path> libraries) throws IOException {
        List<byte[]> classes = archive.matching(CLASS_FILES);
        if (classes.isEmpty()) {
            return;
        }
        Results results = new Results();
        D8Command.Builder command = D8Command.builder(results)
                .setMode(CompilationMode.RELEASE)
                .setMinApiLevel(OLDEST_API)
                .addLibraryResourceProvider(JdkClassFileProvider.fromSystemJdk())
                .addLibraryFiles(libraries)
                .setProgramConsumer(results);
        classes.forEach(bytes -> command.addClassProgramData(bytes, Origin.unknown()));
        try {
            D8.run(command.build());
        } catch (CompilationFailedException failure) {
            throw new InputException("its classes cannot be turned into dex: " + String.join("; ", results.errors));
        }
        archive.entries().keySet().removeIf(name -> name.matches(DEX_FILES));
        archive.entries().putAll(results.files);
    }

    private static final class Results implements DexIndexedConsumer, DiagnosticsHandler {
        final Map<String, byte[]> files = Collections.synchronizedMap(new TreeMap<>());
        final List<String> errors = new CopyOnWriteArrayList<>();

        @Override
        public void accept(int index, ByteDataView data, Set<String> descriptors, DiagnosticsHandler handler) {
            files.put("classes" + (index == 0 ? "" : index + 1) + ".dex", data.copyByteData());
        }

        @Override
        public void finished(DiagnosticsHandler handler) {}

        @Override
        public void error(Diagnostic error) {
            errors.add(error.getDiagnosticMessage());
        }

        /** These are remarks on other compilers' debugging tables. */
        @Override
        public void info(Diagnostic info) {}
    }
}
