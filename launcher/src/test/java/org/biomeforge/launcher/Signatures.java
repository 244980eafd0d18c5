package org.biomeforge.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a program can rely on in a public type, as {@link Promises} records it. */
final class Signatures {
    private final Class<?> type;
    private final String name;
    private final List<String> facts = new ArrayList<>();

    private Signatures(Class<?> type) {
        this.type = type;
        name = type.getName();
    }

    static List<String> of(Class<?> type) throws IOException, IllegalAccessException {
        if (!isVisible(type)) {
            return List.of();
        }
        Signatures signatures = new Signatures(type);
        signatures.describe();
        return signatures.facts.stream()
                .map(fact -> fact.replace("org.biomeforge.", "").replaceAll("java\\.(lang|util)\\.(?=[A-Z])", ""))
                .toList();
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private void describe() throws IOException, IllegalAccessException {
        String sort = type.isInterface() ? "an interface" : type.isRecord() ? "a record" : "a class";
        facts.add(name + " is " + sort + variables(type.getTypeParameters()));
        describeSupertypes(type);
        boolean open = isOpen();
        if (open) {
            facts.add(name + " subtype");
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor.getModifiers())) {
                String use = Modifier.isAbstract(type.getModifiers()) ? " super" : " new";
                facts.add(name + flags(constructor) + use + parameters(constructor));
            }
        }
        for (Method method : members(type.getMethods(), type.getDeclaredMethods())) {
            describe(method, open);
        }
        for (Field field : members(type.getFields(), type.getDeclaredFields())) {
            facts.add(name + flags(field) + " " + field.getName() + ": "
                    + field.getGenericType().getTypeName() + constant(field));
        }
    }

    private void describe(Method method, boolean open) {
        String signature = method.getName() + parameters(method) + ": "
                + method.getGenericReturnType().getTypeName();
        facts.add(name + flags(method) + " " + signature);
        if (open && Modifier.isAbstract(method.getModifiers())) {
            facts.add(name + " subtype" + Promises.REQUIRES + signature);
        }
        if (open && !type.isInterface() && (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0) {
            facts.add(name + " subtype may override " + signature);
        }
    }

    private void describeSupertypes(Class<?> below) {
        Stream.concat(Stream.ofNullable(below.getGenericSuperclass()), Stream.of(below.getGenericInterfaces()))
                .filter(above -> above != Object.class)
                .forEach(above -> facts.add(name + " extends " + above.getTypeName()));
        Stream.concat(Stream.ofNullable(below.getSuperclass()), Stream.of(below.getInterfaces()))
                .filter(above -> !isJavas(above))
                .forEach(this::describeSupertypes);
    }

    /** Whether others may implement or extend it. The annotation is not kept at run time, so the class file is read. */
    private boolean isOpen() throws IOException {
        if (Modifier.isFinal(type.getModifiers()) || type.isSealed() || type.isEnum()) {
            return false;
        }
        try (InputStream file = type.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
            return !new String(file.readAllBytes(), StandardCharsets.ISO_8859_1).contains("versioning/ProviderType;")
                    && (type.isInterface()
                            || Stream.of(type.getDeclaredConstructors())
                                    .anyMatch(constructor -> isVisible(constructor.getModifiers())));
        }
    }

    /** With the inherited ones, so that moving one up is no break. Of Java's own, only those that must be written. */
    private <T extends Member> List<T> members(T[] inherited, T[] declared) {
        return Stream.concat(Stream.of(inherited), Stream.of(declared))
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !isJavas(member.getDeclaringClass()) || Modifier.isAbstract(member.getModifiers()))
                .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()))
                .distinct()
                .toList();
    }

    private static boolean isJavas(Class<?> type) {
        return type.getName().startsWith("java.");
    }

    private static String flags(Member member) {
        int flags = member.getModifiers() & (Modifier.STATIC | Modifier.PROTECTED);
        return flags == 0 ? "" : " " + Modifier.toString(flags);
    }

    private static String parameters(Executable callable) {
        List<Class<?>> checked = Stream.of(callable.getExceptionTypes())
                .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
                .toList();
        return variables(callable.getTypeParameters()) + "(" + names(List.of(callable.getGenericParameterTypes()))
                + (callable.isVarArgs() ? "...)" : ")") + (checked.isEmpty() ? "" : " throws " + names(checked));
    }

    private static String variables(TypeVariable<?>[] variables) {
        return Stream.of(variables)
                .map(variable -> "<" + variable + " extends " + names(List.of(variable.getBounds())) + ">")
                .collect(Collectors.joining());
    }

    private static String names(List<? extends Type> types) {
        return types.stream().map(Type::getTypeName).collect(Collectors.joining(", "));
    }

    /** A compiler copies these into the program. */
    private static String constant(Field field) throws IllegalAccessException {
        boolean copied = Modifier.isStatic(field.getModifiers())
                && Modifier.isPublic(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        return copied ? " = " + field.get(null) : "";
    }
}
