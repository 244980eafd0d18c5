package org.biomeforge.tiled.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;

/** Godot's text format for a scene, in two dimensions or three. Values are given as Godot writes them. */
final class GodotScene {
    private static final int DECIMALS = 6;

    /** A node or a resource. Its properties are written in the order in which they are set. */
    static class Section {
        private final StringBuilder text;

        private Section(String heading) {
            text = new StringBuilder("[" + heading + "]\n");
        }

        Section set(String property, Object value) {
            text.append(property).append(" = ").append(value).append('\n');
            return this;
        }
    }

    /** A node, whose children get names that are valid and that differ. */
    final class Node extends Section {
        private final String path;
        private final Map<String, Integer> names = new HashMap<>();

        private Node(String heading, String path) {
            super(heading);
            this.path = path;
            nodes.add(this);
        }

        Node add(String name, String type) {
            return child(name, "type=" + quote(type));
        }

        Node addToGroup(String name, String type, String group) {
            return child(name, "type=" + quote(type) + " groups=[" + quote(group) + "]");
        }

        /** @param scene as {@link #external} returns it */
        Node addInstance(String name, String scene) {
            return child(name, "instance=" + scene);
        }

        private Node child(String wished, String kind) {
            String valid = nodeName(wished);
            String name = valid;
            while (names.putIfAbsent(name, 1) != null) {
                name = valid + " " + names.merge(valid, 1, Integer::sum);
            }
            return new Node(
                    "node name=" + quote(name) + " parent=" + quote(path) + " " + kind,
                    path.equals(".") ? name : path + "/" + name);
        }

        /** The key is made an identifier, as Godot takes no other. */
        void setMetadata(String key, Object value) {
            set("metadata/" + key.replaceAll("[^A-Za-z0-9_]", "_").replaceFirst("^(?=[0-9]|$)", "n"), value);
        }
    }

    private final Map<String, String> externalIds = new HashMap<>();
    private final List<Section> externals = new ArrayList<>();
    private final List<Section> resources = new ArrayList<>();
    private final List<Section> nodes = new ArrayList<>();

    /** Call it once, before any other node is added. */
    Node root(String name, String type) {
        return new Node("node name=" + quote(nodeName(name)) + " type=" + quote(type), ".");
    }

    /** The value by which a property names a file. */
    String external(String type, String path) {
        return externalIds.computeIfAbsent(path, unseen -> {
            String id = quote(Integer.toString(externals.size() + 1));
            externals.add(new Section("ext_resource type=" + quote(type) + " path=" + quote(path) + " id=" + id));
            return "ExtResource(" + id + ")";
        });
    }

    /** Adds a resource after any that it names, and returns the value by which a property names it. */
    String resource(String type, Map<String, Object> properties) {
        String id = quote(type + "_" + (resources.size() + 1));
        Section resource = new Section("sub_resource type=" + quote(type) + " id=" + id);
        properties.forEach(resource::set);
        resources.add(resource);
        return "SubResource(" + id + ")";
    }

    String toText() {
        return Stream.of(externals, resources, nodes)
                .flatMap(List::stream)
                .map(section -> section.text)
                .collect(Collectors.joining("\n", "[gd_scene format=4]\n\n", ""));
    }

    private static String nodeName(String wished) {
        String name = wished.replaceAll("[.:@/\"%\\\\\\p{Cc}]", "_").strip();
        return name.isEmpty() ? "Node" : name;
    }

    static String quote(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                        .replace('\0', '\uFFFD')
                + '"';
    }

    /** Such as {@code Vector2(1, 2.5)}. */
    static String construct(String type, double... numbers) {
        return Arrays.stream(numbers).mapToObj(GodotScene::number).collect(Collectors.joining(", ", type + "(", ")"));
    }

    /** @throws InputException if it is not finite */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            throw new InputException("the map has a number that is too large for a scene");
        }
        return BigDecimal.valueOf(value)
                .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
