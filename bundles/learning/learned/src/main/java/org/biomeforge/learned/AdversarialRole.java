package org.biomeforge.learned;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.biomeforge.adventure.PlayerFeatures;
import org.biomeforge.adventure.QuestBuilder;
import org.biomeforge.api.error.InputException;

/** One of an adversarial policy's networks. They share a file, where each one's tensors start with its name. */
public enum AdversarialRole {
    SOLVER,
    HAZARDS,
    TILES;

    private String prefix() {
        return name().toLowerCase(Locale.ROOT) + ".";
    }

    /** Adds this role's tensors to those of a shared file. */
    public void store(Map<String, Tensor> own, Map<String, Tensor> shared) {
        own.forEach((name, tensor) -> shared.put(prefix() + name, tensor));
    }

    /** This role's part of a shared file. */
    public Safetensors partOf(Safetensors shared) {
        Map<String, Tensor> own = new HashMap<>();
        shared.tensors().forEach((name, tensor) -> {
            if (name.startsWith(prefix())) {
                own.put(name.substring(prefix().length()), tensor);
            }
        });
        return new Safetensors(own, Map.of());
    }

    /** @throws InputException if the tensors are not those of this role */
    public NeuralNetwork network(Safetensors own, TileVocabulary vocabulary) {
        try {
            return switch (this) {
                case SOLVER -> new NeuralNetwork(own, PlayerFeatures.SIZE, PlayerFeatures.ACTIONS);
                case HAZARDS -> new NeuralNetwork(own, QuestBuilder.SIZE, QuestBuilder.ACTIONS);
                case TILES ->
                    new NeuralNetwork(
                            own, DifficultyFeatures.SIZE, vocabulary.names().size());
            };
        } catch (InputException bad) {
            throw new InputException("under '" + prefix() + "', " + bad.getMessage());
        }
    }
}
