package org.biomeforge.learned.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.learned.CoursePolicy;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;

/** The policy.yaml of a policy for courses, as it is being read. */
final class CoursePolicyDraft {
    private static final Keys<CoursePolicyDraft> KEYS = new Keys<CoursePolicyDraft>("key")
            .with("format", (draft, value) -> {})
            .with("id", (draft, value) -> draft.id = value.id())
            .with("method", (draft, value) -> {})
            .with("observation", CoursePolicyDraft::checkObservation)
            .with("game", (draft, value) -> draft.game = value.id())
            .with("physics", CoursePolicyDraft::readPhysics)
            .include(WeightsFile.KEYS, draft -> draft.weights)
            .with("training", (draft, value) -> {});

    private final Map<String, Double> physics = new LinkedHashMap<>();
    private final WeightsFile weights = new WeightsFile();
    private String id = "";
    private String game = "";

    private CoursePolicyDraft() {}

    static boolean isMeant(Map<String, Value.Entry> given) {
        Value.Entry entry = given.get("method");
        if (entry == null) {
            return false;
        }
        Value method = entry.value();
        return !method.isList()
                && !method.isMapping()
                && !method.isBlank()
                && method.text().equals(CoursePolicy.METHOD);
    }

    static Policy read(Value root, Map<String, Value.Entry> given, Document document, List<Problem> problems) {
        Stream.of("id", "observation", "game")
                .filter(key -> !given.containsKey(key))
                .forEach(key -> root.error("the key '" + key + "' is missing"));
        CoursePolicyDraft draft = KEYS.read(root, new CoursePolicyDraft());
        return draft.weights.open(root, document, problems, tensors -> {
            // The weights of a policy for maps are refused here, before they can be swapped in.
            tensors.get("solver.layers.0.weight", -1, -1);
            return new CoursePolicy(draft.id, draft.game, Collections.unmodifiableMap(draft.physics), tensors);
        });
    }

    private void checkObservation(Value value) {
        if (!value.text().equals(CoursePolicy.OBSERVATION)) {
            throw value.wrong("the agents of a course see '" + CoursePolicy.OBSERVATION + "', not "
                    + Suggestions.quote(value.text()));
        }
    }

    private void readPhysics(Value mapping) {
        mapping.entries(UnaryOperator.identity())
                .forEach((name, entry) -> physics.put(name, entry.value().number()));
    }
}
