package org.biomeforge.train;

import com.google.gson.JsonPrimitive;
import java.util.StringJoiner;
import org.biomeforge.api.Request;
import org.biomeforge.learned.Roster;
import org.biomeforge.learned.Safetensors;

/** The files of a trained policy. */
final class PolicyFiles {
    static final String YAML = "policy.yaml";
    static final String WEIGHTS = "weights.safetensors";

    private PolicyFiles() {}

    static String describe(Training.Job job, Course course, Curve curve, byte[] weights) {
        Request request = course.syllabus().request();
        StringJoiner yaml = new StringJoiner("\n", "", "\n")
                .add("format: 1")
                .add("id: " + text(job.id()))
                .add("method: " + course.method().id())
                .add("observation: " + course.method().observation())
                .add("weights: " + WEIGHTS)
                .add("crc32: \"" + Safetensors.checksum(weights) + "\"")
                .add("tiles:");
        Roster roster = course.roster();
        roster.names()
                .forEach(tile -> yaml.add(
                        "  " + text(tile) + (roster.passable().contains(tile) ? ": passable" : ": impassable")));
        if (!roster.game().isEmpty()) {
            yaml.add("game: " + text(roster.game()));
        }
        if (!roster.patterns().isEmpty()) {
            yaml.add("patterns:");
            roster.patterns().forEach(pattern -> yaml.add("  - " + pattern));
        }
        yaml.add("training:")
                .add("  biome: " + text(request.biome().id()))
                .add("  size: " + request.width() + "x" + request.height())
                .add("  seed: " + text(job.seed()))
                .add(job.steps() > 0 ? "  steps: " + job.steps() : "  seconds: " + job.seconds())
                .add("  stepsTaken: " + curve.steps())
                .add("  maps: " + curve.episodes());
        course.syllabus().settings().forEach((key, value) -> yaml.add("  " + key + ": " + text(value.toString())));
        if (!request.biome().goals().isEmpty()) {
            yaml.add("  goals:");
        }
        request.biome().goals().forEach((goal, range) -> yaml.add("    " + goal + ": " + range));
        return yaml.toString();
    }

    /** A JSON string is a YAML string too. */
    private static String text(String value) {
        return value.matches("[A-Za-z0-9][\\w.-]*") ? value : new JsonPrimitive(value).toString();
    }
}
