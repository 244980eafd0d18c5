package org.biomeforge.android.tools;

import com.android.tools.smali.dexlib2.iface.ClassDef;
import com.android.tools.smali.dexlib2.iface.Method;
import com.android.tools.smali.dexlib2.iface.MethodImplementation;
import com.android.tools.smali.dexlib2.iface.instruction.Instruction;
import com.android.tools.smali.dexlib2.iface.instruction.ReferenceInstruction;
import com.android.tools.smali.dexlib2.iface.reference.FieldReference;
import com.android.tools.smali.dexlib2.iface.reference.MethodReference;
import com.android.tools.smali.dexlib2.iface.reference.Reference;
import com.android.tools.smali.dexlib2.iface.reference.TypeReference;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the classes, methods and fields that dex refers to and that a device would fail to find. */
public final class LinkChecker {
    /** A class, and what it needs but would not find. */
    public record Broken(String from, String to) {
        @Override
        public String toString() {
            return (from + " needs " + to).replace('/', '.');
        }
    }

    private static final Pattern PLATFORM = Pattern.compile("(java|javax|jdk|sun|android|org/xml|org/w3c)/.*");

    private final ClassIndex own;
    private final List<ClassIndex> world = new ArrayList<>();
    private final Predicate<String> visible;
    private final Predicate<String> unseen;
    private final Set<Broken> broken = new TreeSet<>(Comparator.comparing(Broken::toString));

    private LinkChecker(Archive code, List<ClassIndex> others, Predicate<String> visible, Predicate<String> unseen) {
        own = ClassIndex.of(code);
        world.add(own);
        world.addAll(others);
        this.visible = visible;
        this.unseen = unseen;
        ClassIndex.definitions(code).forEach(this::check);
    }

    /** An app sees all of the platform. */
    public static Set<Broken> ofApp(Archive apk, ClassIndex platform) {
        return new LinkChecker(apk, List.of(platform), name -> true, name -> false).broken;
    }

    /** A bundle sees {@code java.*} and what it imports, all of which must be among the others. */
    public static Set<Broken> ofBundle(Archive jar, List<ClassIndex> others) throws IOException {
        return new LinkChecker(jar, others, importsOf(jar), name -> false).broken;
    }

    /** As {@link #ofBundle}, but takes on trust what it imports from bundles that are not at hand. */
    public static Set<Broken> ofLoneBundle(Archive jar, ClassIndex platform) throws IOException {
        return new LinkChecker(
                        jar,
                        List.of(platform),
                        importsOf(jar),
                        PLATFORM.asMatchPredicate().negate())
                .broken;
    }

    private static Predicate<String> importsOf(Archive jar) throws IOException {
        Attributes headers =
                new Manifest(new ByteArrayInputStream(jar.entries().get(JarFile.MANIFEST_NAME))).getMainAttributes();
        // Without its quoted values, a header falls apart into names and attributes.
        Set<String> packages = new HashSet<>(List.of(Objects.toString(headers.getValue("Import-Package"), "")
                .replaceAll("\"[^\"]*\"|\\s", "")
                .replace('.', '/')
                .split("[,;]")));
        boolean requiresBundles = headers.getValue("Require-Bundle") != null;
        return name -> name.startsWith("java/")
                || requiresBundles
                || packages.contains(name.substring(0, Math.max(0, name.lastIndexOf('/'))));
    }

    private void check(ClassDef definition) {
        String from = ClassIndex.name(definition.getType());
        ClassIndex.parents(definition).forEach(parent -> checkClass(from, parent));
        for (Method method : definition.getMethods()) {
            MethodImplementation code = method.getImplementation();
            if (code == null) {
                continue;
            }
            code.getTryBlocks().stream()
                    .flatMap(block -> block.getExceptionHandlers().stream())
                    .flatMap(handler -> Stream.ofNullable(handler.getExceptionType()))
                    .forEach(caught -> checkClass(from, ClassIndex.name(caught)));
            for (Instruction instruction : code.getInstructions()) {
                if (instruction instanceof ReferenceInstruction referring) {
                    check(from, referring.getReference());
                }
            }
        }
    }

    private void check(String from, Reference reference) {
        if (reference instanceof TypeReference type) {
            checkClass(from, ClassIndex.name(type.getType()));
        } else if (reference instanceof MethodReference method) {
            checkMember(from, method.getDefiningClass(), ClassIndex.member(method));
        } else if (reference instanceof FieldReference field) {
            checkMember(from, field.getDefiningClass(), ClassIndex.member(field));
        }
    }

    private boolean checkClass(String from, String name) {
        boolean found = name.isEmpty()
                || own.has(name)
                || visible.test(name) && (find(name).isPresent() || unseen.test(name));
        if (!found) {
            broken.add(new Broken(from, name));
        }
        return found;
    }

    private void checkMember(String from, String descriptor, String member) {
        String owner = descriptor.startsWith("[") ? "java/lang/Object" : ClassIndex.name(descriptor);
        if (checkClass(from, owner) && !declares(owner, member)) {
            broken.add(new Broken(from, owner + "." + member));
        }
    }

    private boolean declares(String name, String member) {
        return find(name)
                .map(known -> known.members().contains(member)
                        || !member.startsWith("<init>")
                                && known.parents().stream().anyMatch(parent -> declares(parent, member)))
                .orElseGet(() -> unseen.test(name));
    }

    private Optional<ClassIndex.Declared> find(String name) {
        return world.stream().flatMap(classes -> classes.find(name).stream()).findFirst();
    }
}
