package org.biomeforge.yaml;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Holds a tree to its limits as if its aliases were copied out, without copying them. */
final class AliasExpansion {
    static final int MOST_NESTING = 50;
    static final int MOST_VALUES = 1_000_000;

    private record TreeSize(int values, int depth) {}

    private static final TreeSize BEING_MEASURED = new TreeSize(0, 0);

    private final YamlFile file;
    private final Map<Node, TreeSize> known = new IdentityHashMap<>();

    private AliasExpansion(YamlFile file) {
        this.file = file;
    }

    static void check(YamlFile file, Node root) {
        new AliasExpansion(file).measure(root, 0);
    }

    private TreeSize measure(Node node, int depth) {
        TreeSize size = node instanceof ScalarNode ? new TreeSize(1, 0) : known.putIfAbsent(node, BEING_MEASURED);
        if (size == BEING_MEASURED) {
            throw new InputException(file.place(node.getStartMark()), "an alias refers to the value that holds it");
        }
        if (size == null) {
            int values = 1;
            int deepest = 0;
            for (Node child : children(node)) {
                TreeSize inner = measure(child, depth + 1);
                values += inner.values();
                deepest = Math.max(deepest, inner.depth());
                if (values > MOST_VALUES) {
                    throw new InputException(
                            file.place(node.getStartMark()),
                            "with its aliases expanded this has more than the limit of 1,000,000 values");
                }
            }
            size = new TreeSize(values, deepest + 1);
            known.put(node, size);
        }
        if (depth + size.depth() > MOST_NESTING) {
            throw tooDeep(file.place(node.getStartMark()));
        }
        return size;
    }

    static InputException tooDeep(Place place) {
        return new InputException(place, "values are nested deeper than the limit of " + MOST_NESTING);
    }

    private static List<Node> children(Node node) {
        if (node instanceof SequenceNode sequence) {
            return sequence.getValue();
        }
        List<Node> children = new ArrayList<>();
        for (NodeTuple entry : ((MappingNode) node).getValue()) {
            children.add(entry.getKeyNode());
            children.add(entry.getValueNode());
        }
        return children;
    }
}
