package org.biomeforge.importer;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * Carries what changed between two imports into the biome.yaml that a modder has edited since the first. Where both
 * changed one value, the modder's stands. Comments, anchors and the order of keys are kept.
 */
final class YamlMerge {
    private static final int MOST_CHARACTERS = 2 << 20;

    private final List<String> conflicts = new ArrayList<>();
    private boolean changed;

    /** @throws InputException if the edited text is not YAML */
    String merge(String earlier, String later, String edited) {
        if (earlier.equals(later)) {
            return edited;
        }
        if (earlier.equals(edited)) {
            return later;
        }
        try {
            MappingNode before = parse(earlier);
            MappingNode after = parse(later);
            MappingNode mine = parse(edited);
            Map<String, String> renamed = renamedLabels(before, mine);
            rename(before, renamed);
            rename(after, renamed);
            mergeInto(mine, before, after, "");
            StringWriter text = new StringWriter();
            yaml().serialize(mine, text);
            return changed ? text.toString() : edited;
        } catch (YAMLException broken) {
            throw new InputException("the biome.yaml that is there cannot be read, so nothing was changed; "
                    + "'biomeforge check' shows where it is wrong");
        }
    }

    /** The keys that both the modder and the art have changed, as {@code tiles.road.edges}. */
    List<String> conflicts() {
        return conflicts;
    }

    private static Yaml yaml() {
        LoaderOptions reading = new LoaderOptions().setProcessComments(true);
        reading.setCodePointLimit(MOST_CHARACTERS);
        reading.setMaxAliasesForCollections(Integer.MAX_VALUE);
        DumperOptions writing = new DumperOptions();
        writing.setProcessComments(true);
        writing.setSplitLines(false);
        writing.setWidth(Integer.MAX_VALUE);
        writing.setAnchorGenerator(Node::getAnchor);
        return new Yaml(reading, writing);
    }

    private static MappingNode parse(String text) {
        if (yaml().compose(new StringReader(text)) instanceof MappingNode mapping) {
            return mapping;
        }
        throw new YAMLException("it has no keys");
    }

    private void mergeInto(MappingNode mine, MappingNode before, MappingNode after, String path) {
        Map<String, NodeTuple> earlier = entriesOf(before);
        Map<String, NodeTuple> later = entriesOf(after);
        Map<String, NodeTuple> edited = entriesOf(mine);
        Set<String> keys = new LinkedHashSet<>(later.keySet());
        keys.addAll(earlier.keySet());
        for (String key : keys) {
            Node old = valueOf(earlier.get(key));
            Node wanted = valueOf(later.get(key));
            Node own = valueOf(edited.get(key));
            if (isSame(old, wanted) || isSame(own, wanted)) {
                continue;
            }
            if (old instanceof MappingNode oldKeys
                    && wanted instanceof MappingNode wantedKeys
                    && own instanceof MappingNode ownKeys
                    && own.getAnchor() == null) {
                mergeInto(ownKeys, oldKeys, wantedKeys, path + key + ".");
            } else if (isSame(old, own)) {
                replace(mine.getValue(), edited.get(key), later.get(key));
            } else if (own != null) {
                conflicts.add(path + key);
            }
        }
    }

    private void replace(List<NodeTuple> entries, @Nullable NodeTuple old, @Nullable NodeTuple wanted) {
        changed = true;
        if (wanted == null) {
            entries.remove(old);
        } else if (old == null) {
            entries.add(wanted);
        } else {
            wanted.getValueNode().setInLineComments(old.getValueNode().getInLineComments());
            entries.set(entries.indexOf(old), new NodeTuple(old.getKeyNode(), wanted.getValueNode()));
        }
    }

    private static @Nullable Node valueOf(@Nullable NodeTuple entry) {
        return entry == null ? null : entry.getValueNode();
    }

    private static Map<String, NodeTuple> entriesOf(@Nullable Node node) {
        Map<String, NodeTuple> entries = new LinkedHashMap<>();
        if (node instanceof MappingNode mapping) {
            for (NodeTuple entry : mapping.getValue()) {
                if (entry.getKeyNode() instanceof ScalarNode key) {
                    entries.put(key.getValue(), entry);
                }
            }
        }
        return entries;
    }

    /** Whatever their layout. One of them is always an import's, so an alias in the other cannot lead on for ever. */
    private static boolean isSame(@Nullable Node one, @Nullable Node other) {
        if (one instanceof ScalarNode text && other instanceof ScalarNode otherText) {
            return text.getValue().equals(otherText.getValue());
        }
        if (one instanceof SequenceNode list && other instanceof SequenceNode otherList) {
            return list.getValue().size() == otherList.getValue().size()
                    && IntStream.range(0, list.getValue().size())
                            .allMatch(at -> isSame(
                                    list.getValue().get(at),
                                    otherList.getValue().get(at)));
        }
        if (one instanceof MappingNode && other instanceof MappingNode) {
            Map<String, NodeTuple> entries = entriesOf(one);
            Map<String, NodeTuple> others = entriesOf(other);
            return entries.keySet().equals(others.keySet())
                    && entries.keySet().stream()
                            .allMatch(key -> isSame(valueOf(entries.get(key)), valueOf(others.get(key))));
        }
        return one == other;
    }

    /** The labels that the modder has replaced everywhere by one other, which new tiles must have too. */
    private static Map<String, String> renamedLabels(MappingNode before, MappingNode mine) {
        Map<String, ScalarNode> edited = labelsOf(mine);
        Map<String, Set<String>> became = new HashMap<>();
        labelsOf(before).forEach((place, label) -> {
            ScalarNode now = edited.get(place);
            if (now != null) {
                became.computeIfAbsent(label.getValue(), unseen -> new HashSet<>())
                        .add(now.getValue());
            }
        });
        Map<String, String> renamed = new HashMap<>();
        became.forEach((label, names) -> {
            if (names.size() == 1) {
                renamed.put(label, names.iterator().next());
            }
        });
        return renamed;
    }

    private static void rename(MappingNode biome, Map<String, String> renamed) {
        for (NodeTuple tile : entriesOf(valueOf(entriesOf(biome).get("tiles"))).values()) {
            NodeTuple edges = entriesOf(tile.getValueNode()).get("edges");
            if (edges != null && tile.getValueNode() instanceof MappingNode keys) {
                keys.getValue().replaceAll(entry -> entry == edges ? renamed(entry, renamed) : entry);
            }
        }
    }

    private static NodeTuple renamed(NodeTuple entry, Map<String, String> renamed) {
        return new NodeTuple(entry.getKeyNode(), renamed(entry.getValueNode(), renamed));
    }

    private static Node renamed(Node edges, Map<String, String> renamed) {
        if (edges instanceof MappingNode sides) {
            sides.getValue().replaceAll(entry -> renamed(entry, renamed));
        } else if (edges instanceof SequenceNode list) {
            list.getValue().replaceAll(label -> renamed(label, renamed));
        } else if (edges instanceof ScalarNode label) {
            String name = renamed.getOrDefault(label.getValue(), label.getValue());
            return new ScalarNode(label.getTag(), name, null, null, label.getScalarStyle());
        }
        return edges;
    }

    /** Every label of every tile, by a text that says where it stands. */
    private static Map<String, ScalarNode> labelsOf(MappingNode biome) {
        Map<String, ScalarNode> labels = new HashMap<>();
        entriesOf(valueOf(entriesOf(biome).get("tiles"))).forEach((tile, keys) -> {
            Node edges = valueOf(entriesOf(keys.getValueNode()).get("edges"));
            addLabels(edges, tile + "/", labels);
            entriesOf(edges).forEach((side, entry) -> addLabels(entry.getValueNode(), tile + "/" + side, labels));
        });
        return labels;
    }

    private static void addLabels(@Nullable Node edge, String place, Map<String, ScalarNode> labels) {
        List<Node> parts = edge instanceof SequenceNode list ? list.getValue() : Collections.singletonList(edge);
        for (int part = 0; part < parts.size(); part++) {
            if (parts.get(part) instanceof ScalarNode label) {
                labels.put(place + "/" + part + "/" + parts.size(), label);
            }
        }
    }
}
