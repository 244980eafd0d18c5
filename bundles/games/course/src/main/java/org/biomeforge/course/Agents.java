package org.biomeforge.course;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Ids;
import org.biomeforge.api.Kind;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.learned.CoursePolicy;
import org.biomeforge.learned.Safetensors;
import org.biomeforge.learned.Tensor;

/**
 * A Solver with the physics that it learned in, and the Generator that it learned against.
 *
 * @param generator empty if the Solver learned on tracks of another kind
 */
public record Agents(String id, Physics physics, Actor solver, Optional<Actor> generator) {
    private static final String SOLVER = "solver.";
    private static final String GENERATOR = "generator.";

    /** The id of the policy that serves a game when none is named. */
    public static String usualId(CourseGame game) {
        return Ids.of(CoursePolicy.METHOD, game.id());
    }

    /** @throws InputException if there is no such policy, or it is not one for that game */
    public static Agents find(Catalog catalog, String id, CourseGame game) {
        String name = Kind.POLICY.describe(id);
        Agents agents = of(
                PluginException.guard(name, () -> catalog.get(Kind.POLICY, id).adapt(CoursePolicy.class))
                        .orElseThrow(() -> new InputException(name + " makes maps, not courses")));
        if (agents.game() != game) {
            throw new InputException(
                    name + " plays the " + agents.game().id() + " game, not the " + game.id() + " game");
        }
        return agents;
    }

    /** @throws InputException if its game, its physics or its weights cannot be used */
    public static Agents of(CoursePolicy policy) {
        try {
            CourseGame game = CourseGame.of(policy.game());
            Safetensors generator = policy.weights().under(GENERATOR);
            return new Agents(
                    policy.id(),
                    Physics.of(game, policy.physics()),
                    new Actor(policy.weights().under(SOLVER), game.solver()),
                    generator.tensors().isEmpty()
                            ? Optional.empty()
                            : Optional.of(new Actor(generator, game.generator())));
        } catch (InputException bad) {
            throw new InputException(Kind.POLICY.describe(policy.id()) + " cannot be used: " + bad.getMessage());
        }
    }

    public CourseGame game() {
        return physics.game();
    }

    /** Both networks, as the policy's file holds them. */
    public static Safetensors weights(Actor solver, Optional<Actor> generator) {
        Map<String, Tensor> tensors = new HashMap<>();
        solver.weights().tensors().forEach((name, tensor) -> tensors.put(SOLVER + name, tensor));
        generator.ifPresent(
                actor -> actor.weights().tensors().forEach((name, tensor) -> tensors.put(GENERATOR + name, tensor)));
        return new Safetensors(tensors, Map.of());
    }
}
