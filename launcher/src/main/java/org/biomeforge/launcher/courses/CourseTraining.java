package org.biomeforge.launcher.courses;

import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.course.CourseGame;
import org.biomeforge.course.Physics;
import org.biomeforge.course.file.PhysicsFile;
import org.biomeforge.course.train.CourseTask;
import org.biomeforge.course.train.Curriculum;
import org.biomeforge.input.UserFiles;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.train.TrainingTask;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options by which {@code train} makes a course's agents, in place of a biome's policy. */
public final class CourseTraining {
    @Option(
            names = "--game",
            paramLabel = "GAME",
            description =
                    "platform or racing: train the agents of 'course', in place of a biome's policy. Then --method is adversarial; or, for a Solver alone, fixed, rules or fixed-dial.")
    private @Nullable String game;

    @Option(names = "--physics", paramLabel = "FILE.yaml", description = "For --game: your own constants.")
    private @Nullable String physics;

    /** Empty if no game is given. */
    public Optional<TrainingTask> task(@Nullable String method) {
        if (game == null) {
            if (physics != null) {
                throw new InputException("--physics goes only with --game");
            }
            return Optional.empty();
        }
        CourseGame played = CourseGame.of(game);
        return Optional.of(new CourseTask(
                physics == null
                        ? Physics.usual(played)
                        : PhysicsFile.read(played, physics, UserFiles.read(Notation.path(physics))),
                method == null ? Curriculum.ADVERSARIAL : Curriculum.of(method)));
    }
}
