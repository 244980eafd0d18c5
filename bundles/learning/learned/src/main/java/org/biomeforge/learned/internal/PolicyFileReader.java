package org.biomeforge.learned.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.io.PolicyReader;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.learned.TileVocabulary;
import org.biomeforge.learned.TrainingMethod;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.biomeforge.yaml.YamlFile;
import org.osgi.service.component.annotations.Component;

/** The reader of policy.yaml, format 1. */
@Component
@ServiceProvider(value = PolicyReader.class, resolution = Resolution.OPTIONAL)
public final class PolicyFileReader implements PolicyReader {
    private static final List<String> REQUIRED = List.of("id", "method", "observation");

    private static final class Draft {
        final List<String> tiles = new ArrayList<>();
        final Set<String> passable = new HashSet<>();
        final List<List<Integer>> patterns = new ArrayList<>();
        String game = "";
        Topology topology = Topology.SQUARE;
        String id = "";
        TrainingMethod method = TrainingMethod.RL;

        final WeightsFile weights = new WeightsFile();
    }

    private static final Keys<Draft> KEYS = new Keys<Draft>("key")
            .with("format", (draft, value) -> value.checkFormat(1))
            .with("id", (draft, value) -> draft.id = value.id())
            .with("method", (draft, value) -> draft.method = TrainingMethod.of(value.text()))
            .with("observation", PolicyFileReader::checkObservation)
            .with("grid", PolicyFileReader::readGrid)
            .with("tiles", PolicyFileReader::readTiles)
            .with("game", (draft, value) -> draft.game = value.id())
            .with("patterns", (draft, value) -> value.items().forEach(item -> readPattern(draft, item)))
            .include(WeightsFile.KEYS, draft -> draft.weights)
            .with("training", (draft, value) -> {});

    @Override
    public String id() {
        return "trained";
    }

    @Override
    public List<String> endings() {
        return List.of("yaml", "yml");
    }

    @Override
    public Policy read(Document document) {
        List<Problem> problems = new ArrayList<>();
        Value root = YamlFile.read(document, problems::add);
        Map<String, Value.Entry> given = root.entries(Keys::canonical);
        Optional.ofNullable(given.get("format"))
                .ifPresent(format -> format.value().checkFormat(1));
        if (CoursePolicyDraft.isMeant(given)) {
            return CoursePolicyDraft.read(root, given, document, problems);
        }
        REQUIRED.stream()
                .filter(key -> !given.containsKey(key))
                .forEach(key -> root.error("the key '" + key + "' is missing"));
        Draft draft = KEYS.read(root, new Draft());
        if (draft.method.knowsTiles() && !given.containsKey("tiles")) {
            root.error("the key 'tiles' is missing");
        }
        if (draft.method == TrainingMethod.WCRL && (!given.containsKey("patterns") || !given.containsKey("game"))) {
            root.error("the method wcrl needs 'game' and 'patterns'");
        }
        return draft.weights.open(
                root,
                document,
                problems,
                weights -> draft.method.open(
                        draft.id,
                        new TileVocabulary(draft.tiles, draft.passable, draft.patterns, draft.game, draft.topology),
                        weights));
    }

    private static void checkObservation(Draft draft, Value value) {
        if (!value.text().equals(draft.method.observation())) {
            throw value.wrong("the method " + draft.method.id() + " sees '" + draft.method.observation() + "', not "
                    + Suggestions.quote(value.text()));
        }
    }

    private static void readGrid(Draft draft, Value value) {
        draft.topology = Topology.named(value.text());
        draft.method.checkSupports(draft.topology);
    }

    private static void readPattern(Draft draft, Value cells) {
        List<Integer> pattern = cells.items().stream().map(Value::wholeNumber).collect(Collectors.toList());
        if (pattern.stream().anyMatch(tile -> tile < 0 || tile >= draft.tiles.size())
                || pattern.isEmpty()
                || !draft.patterns.isEmpty()
                        && pattern.size() != draft.patterns.get(0).size()) {
            throw cells.wrong("patterns are lists of one length, of places under 'tiles' counted from 0");
        }
        draft.patterns.add(pattern);
    }

    private static void readTiles(Draft draft, Value mapping) {
        mapping.entries(UnaryOperator.identity()).forEach((tile, entry) -> {
            draft.tiles.add(tile);
            entry.value().attempt(() -> {
                if (entry.value().text().equalsIgnoreCase("passable")) {
                    draft.passable.add(tile);
                } else if (!entry.value().text().equalsIgnoreCase("impassable")) {
                    throw entry.value().wrong("a tile is 'passable' or 'impassable'");
                }
            });
        });
    }
}
