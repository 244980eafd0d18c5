package org.biomeforge.train;

import com.google.gson.JsonPrimitive;
import java.util.StringJoiner;
import org.biomeforge.api.Request;
import org.biomeforge.api.map.Topology;
import org.biomeforge.learned.Safetensors;
import org.biomeforge.learned.TileVocabulary;

/** The files of a trained policy. */
public final class PolicyFiles {
    static final String YAML = "policy.yaml";
    public static final String WEIGHTS = "weights.safetensors";

    private PolicyFiles() {}

    static String describe(TrainingRun.Settings job, Trainer trainer, LearningCurve curve, byte[] weights) {
        Request request = trainer.maps().request();
        StringJoiner yaml = new StringJoiner("\n", "", "\n")
                .add("format: 1")
                .add("id: " + text(job.id()))
                .add("method: " + trainer.method().id())
                .add("observation: " + trainer.method().observation());
        if (trainer.method().knowsTiles() && request.biome().topology() != Topology.SQUARE) {
            yaml.add("grid: " + request.biome().topology());
        }
        yaml.add("weights: " + WEIGHTS).add("crc32: \"" + Safetensors.checksum(weights) + "\"");
        if (trainer.method().knowsTiles()) {
            describeTiles(trainer.vocabulary(), yaml);
        }
        yaml.add("training:").add("  biome: " + text(request.biome().id()));
        if (trainer.isForOneBiome()) {
            yaml.add("  size: " + request.extent());
        }
        yaml.add("  seed: " + text(job.seed()))
                .add(job.steps() > 0 ? "  steps: " + job.steps() : "  seconds: " + job.seconds())
                .add("  stepsTaken: " + curve.steps())
                .add("  maps: " + curve.episodes());
        trainer.maps().settings().forEach((key, value) -> yaml.add("  " + key + ": " + text(value.toString())));
        if (!request.biome().goals().isEmpty()) {
            yaml.add("  goals:");
        }
        request.biome().goals().forEach((goal, range) -> yaml.add("    " + goal + ": " + range));
        return yaml.toString();
    }

    private static void describeTiles(TileVocabulary vocabulary, StringJoiner yaml) {
        yaml.add("tiles:");
        for (String tile : vocabulary.names()) {
            yaml.add("  " + text(tile) + (vocabulary.passable().contains(tile) ? ": passable" : ": impassable"));
        }
        if (!vocabulary.game().isEmpty()) {
            yaml.add("game: " + text(vocabulary.game()));
        }
        if (!vocabulary.patterns().isEmpty()) {
            yaml.add("patterns:");
            vocabulary.patterns().forEach(pattern -> yaml.add("  - " + pattern));
        }
    }

    /** A JSON string is a YAML string too. */
    public static String text(String value) {
        return value.matches("[A-Za-z0-9][A-Za-z0-9_.-]*") ? value : new JsonPrimitive(value).toString();
    }
}
