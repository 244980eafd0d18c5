package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.ModelChoice;
import org.biomeforge.api.look.ModelChoice.Alternative;
import org.biomeforge.api.look.ModelTransform;
import org.biomeforge.api.look.PlacedModel;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

/** One entry under {@code model}: a file, a group of entries, or a choice among entries. */
final class ModelDraft {
    /** Makes the model that a file's name stands for. */
    interface Loader {
        PlacedModel load(Value file, ModelTransform transform, boolean fixed);
    }

    static final Keys<ModelDraft> KEYS = new Keys<ModelDraft>("model key")
            .with("file", (model, value) -> model.file = value)
            .with("group", (model, value) -> model.group = value)
            .with("oneOf", (model, value) -> model.oneOf = value)
            .with("weight", (model, value) -> model.weight = value)
            .with("scale", (model, value) -> model.scale = scale(value))
            .with("turn", (model, value) -> model.turn = value.number())
            .with("at", (model, value) -> model.at = ShapeDraft.point(value))
            .with("fixed", (model, value) -> model.fixed = value.flag());

    private final Value written;
    private final Loader loader;
    private @Nullable Value file;
    private @Nullable Value group;
    private @Nullable Value oneOf;
    private @Nullable Value weight;
    private double scale = 1;
    private double turn;
    private Vec3 at = Vec3.ZERO;
    private boolean fixed;

    private ModelDraft(Value written, Loader loader) {
        this.written = written;
        this.loader = loader;
        if (written.isMapping()) {
            KEYS.read(written, this);
        } else if (written.isList()) {
            group = written;
        } else {
            file = written;
        }
    }

    static List<ModelChoice> readAll(Value value, Loader loader) {
        return new ModelDraft(value, loader).alwaysShown(ModelTransform.NONE, false);
    }

    static double scale(Value value) {
        if (value.number() <= 0) {
            throw value.wrong("a model needs a scale above 0");
        }
        return value.number();
    }

    private List<ModelChoice> alwaysShown(ModelTransform outer, boolean outerFixed) {
        if (weight != null) {
            throw weight.wrong("only an alternative under 'oneOf' has a weight");
        }
        if (file == null && group == null && oneOf == null) {
            throw written.wrong("a model needs a 'file', a 'group' or a 'oneOf'");
        }
        return choices(outer, outerFixed);
    }

    private List<ModelChoice> choices(ModelTransform outer, boolean outerFixed) {
        if (file != null && (group != null || oneOf != null) || group != null && oneOf != null) {
            throw written.wrong("a model has only one of 'file', 'group' and 'oneOf'");
        }
        ModelTransform transform = new ModelTransform(scale, turn, at).then(outer);
        boolean stays = fixed || outerFixed;
        List<ModelChoice> choices = new ArrayList<>();
        if (file != null && !file.isNothing()) {
            choices.add(ModelChoice.always(loader.load(file, transform, stays)));
        } else if (group != null) {
            for (Value item : group.items()) {
                item.attempt(() -> choices.addAll(new ModelDraft(item, loader).alwaysShown(transform, stays)));
                Look.checkModels(choices);
            }
        } else if (oneOf != null) {
            List<Alternative> alternatives = new ArrayList<>();
            for (Value item : oneOf.items()) {
                alternatives.addAll(new ModelDraft(item, loader).alternatives(transform, stays));
                checkCount(alternatives.size());
            }
            if (alternatives.isEmpty()) {
                throw oneOf.wrong("'oneOf' needs an alternative with a weight above 0");
            }
            choices.add(new ModelChoice(alternatives));
        }
        return choices;
    }

    /** An alternative with choices of its own becomes one for each of their combinations, which share its weight. */
    private List<Alternative> alternatives(ModelTransform outer, boolean outerFixed) {
        double odds = weight == null ? 1 : weight.number();
        if (odds == 0) {
            return List.of();
        }
        List<Alternative> combinations = List.of(new Alternative(odds, List.of()));
        for (ModelChoice choice : choices(outer, outerFixed)) {
            checkCount(combinations.size() * choice.alternatives().size());
            List<Alternative> longer = new ArrayList<>();
            for (Alternative start : combinations) {
                for (Alternative next : choice.alternatives()) {
                    List<PlacedModel> models = new ArrayList<>(start.models());
                    models.addAll(next.models());
                    longer.add(new Alternative(start.weight() * next.weight() / choice.totalWeight(), models));
                }
            }
            combinations = longer;
        }
        return combinations;
    }

    private static void checkCount(int alternatives) {
        if (alternatives > ModelChoice.MOST_ALTERNATIVES) {
            throw new InputException("a 'oneOf' has at most " + ModelChoice.MOST_ALTERNATIVES
                    + " alternatives, counting each combination of those within it");
        }
    }
}
