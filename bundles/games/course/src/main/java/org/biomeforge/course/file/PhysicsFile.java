package org.biomeforge.course.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.course.CourseGame;
import org.biomeforge.course.Physics;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.biomeforge.yaml.YamlFile;

/** A studio's own physics in YAML: any of a game's constants, each under its name. */
public final class PhysicsFile {
    private Physics physics;

    private PhysicsFile(CourseGame game) {
        physics = Physics.usual(game);
    }

    /** @throws InputException with every fault and its place */
    public static Physics read(CourseGame game, String name, byte[] bytes) {
        List<Problem> problems = new ArrayList<>();
        Value root = YamlFile.read(new LoneDocument(name, bytes), problems::add, "a game's physics in YAML");
        Keys<PhysicsFile> keys = new Keys<PhysicsFile>("constant").with("game", PhysicsFile::checkGame);
        for (Physics.Constant constant : game.constants()) {
            keys.with(constant.name(), (file, value) -> file.physics = file.physics.with(constant, value.number()));
        }
        Physics physics = keys.read(root, new PhysicsFile(game)).physics;
        if (problems.stream().anyMatch(Problem::isError)) {
            throw new InputException(problems);
        }
        problems.forEach(ReadLog::warn);
        return physics;
    }

    private void checkGame(Value value) {
        if (CourseGame.of(value.text()) != physics.game()) {
            throw value.wrong(
                    "this is the physics of another game than " + physics.game().id());
        }
    }

    /** A file that names no others. */
    private record LoneDocument(String name, byte[] bytes) implements Document {
        @Override
        public Optional<Document> sibling(String path) {
            return Optional.empty();
        }
    }
}
