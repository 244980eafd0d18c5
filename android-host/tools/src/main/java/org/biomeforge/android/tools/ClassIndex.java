package org.biomeforge.android.tools;

import com.android.tools.smali.dexlib2.dexbacked.DexBackedDexFile;
import com.android.tools.smali.dexlib2.iface.ClassDef;
import com.android.tools.smali.dexlib2.iface.reference.FieldReference;
import com.android.tools.smali.dexlib2.iface.reference.MethodReference;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;

/** Some classes and their members. Names are as in class files, such as {@code java/lang/String}. */
public final class ClassIndex {
    /** @param members each a method as {@code name(I)V}, or a field as {@code name#I} */
    record Declared(List<String> parents, Set<String> members) {}

    private final Map<String, Declared> byName = new HashMap<>();

    private ClassIndex() {}

    /** The public API of Android 8.0, with nothing that D8 would have to supply. */
    public static ClassIndex ofApi26() throws IOException {
        ClassIndex classes = new ClassIndex();
        try (InputStream in = ClassIndex.class.getResourceAsStream("android-api-level-26.signature")) {
            SignatureChecker.loadClasses(in).forEach((name, known) -> {
                List<String> parents = new ArrayList<>();
                Optional.ofNullable(known.getSuperClass()).ifPresent(parents::add);
                Optional.ofNullable(known.getSuperInterfaces()).ifPresent(all -> parents.addAll(List.of(all)));
                classes.byName.put(name, new Declared(parents, known.getSignatures()));
            });
        }
        return classes;
    }

    /** What an archive's dex defines. */
    public static ClassIndex of(Archive archive) {
        ClassIndex classes = new ClassIndex();
        for (ClassDef definition : definitions(archive)) {
            Set<String> members = new HashSet<>();
            definition.getMethods().forEach(method -> members.add(member(method)));
            definition.getFields().forEach(field -> members.add(member(field)));
            classes.byName.put(name(definition.getType()), new Declared(parents(definition), members));
        }
        return classes;
    }

    static List<ClassDef> definitions(Archive archive) {
        List<ClassDef> all = new ArrayList<>();
        archive.matching(Dexer.DEX_FILES).forEach(dex -> all.addAll(new DexBackedDexFile(null, dex).getClasses()));
        return all;
    }

    static List<String> parents(ClassDef definition) {
        return Stream.concat(Stream.ofNullable(definition.getSuperclass()), definition.getInterfaces().stream())
                .map(ClassIndex::name)
                .toList();
    }

    /** The class in a descriptor, or that of an array's elements; empty for a primitive. */
    static String name(CharSequence descriptor) {
        String element = descriptor.toString().replace("[", "");
        return element.startsWith("L") ? element.substring(1, element.length() - 1) : "";
    }

    static String member(MethodReference method) {
        return method.getName() + "(" + String.join("", method.getParameterTypes()) + ")" + method.getReturnType();
    }

    static String member(FieldReference field) {
        return field.getName() + "#" + field.getType();
    }

    Optional<Declared> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    public Set<String> names() {
        return Set.copyOf(byName.keySet());
    }

    public boolean has(String name) {
        return byName.containsKey(name);
    }
}
