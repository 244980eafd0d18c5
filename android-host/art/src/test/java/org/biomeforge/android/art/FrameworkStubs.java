package org.biomeforge.android.art;

import com.android.tools.smali.dexlib2.dexbacked.DexBackedDexFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import org.biomeforge.android.tools.Archive;
import org.biomeforge.android.tools.Dexer;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The classes of Android's framework that an APK names, with their real members and parents, but with methods that only
 * throw. ART here has no framework, and cannot load or verify an activity or a view without these.
 */
final class FrameworkStubs {
    private static final String FRAMEWORK = "(android|com/android|javax/microedition)/.*";

    private FrameworkStubs() {}

    /** A jar of their dex. The real classes are read from the class path. */
    static Archive of(Archive apk) throws IOException {
        Queue<String> wanted = new ArrayDeque<>();
        for (byte[] dex : apk.matching(Dexer.DEX_FILES)) {
            new DexBackedDexFile(null, dex)
                    .getTypeSection()
                    .forEach(type -> wanted.add(type.replaceFirst("^\\[*L(.*);$", "$1")));
        }
        Archive stubs = Archive.of(new byte[0]);
        while (!wanted.isEmpty()) {
            String file = wanted.remove() + ".class";
            if (file.matches(FRAMEWORK) && !stubs.entries().containsKey(file)) {
                add(file, stubs, wanted);
            }
        }
        Dexer.addDex(stubs, List.of());
        return stubs;
    }

    private static void add(String file, Archive stubs, Queue<String> wanted) throws IOException {
        try (InputStream in = FrameworkStubs.class.getClassLoader().getResourceAsStream(file)) {
            // ARCore names classes of later versions of Android too.
            if (in != null) {
                ClassReader real = new ClassReader(in);
                ClassWriter stub = new ClassWriter(ClassWriter.COMPUTE_MAXS);
                real.accept(new BodyRemover(stub), ClassReader.SKIP_CODE);
                stubs.entries().put(file, stub.toByteArray());
                wanted.add(real.getSuperName());
                wanted.addAll(Arrays.asList(real.getInterfaces()));
            }
        }
    }

    private static final class BodyRemover extends ClassVisitor {
        BodyRemover(ClassVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
            if (!name.equals("<clinit>")) {
                MethodVisitor method = super.visitMethod(access, name, type, signature, thrown);
                if ((access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE)) == 0) {
                    method.visitCode();
                    method.visitInsn(Opcodes.ACONST_NULL);
                    method.visitInsn(Opcodes.ATHROW);
                    method.visitMaxs(0, 0);
                }
                method.visitEnd();
            }
            return null;
        }

        /** D8 would ask for every class of a nest. */
        @Override
        public void visitNestHost(String host) {}

        @Override
        public void visitNestMember(String member) {}
    }
}
