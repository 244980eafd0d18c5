package org.biomeforge.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.biomeforge.course.Actor;
import org.biomeforge.course.Agents;
import org.biomeforge.course.CourseGame;
import org.biomeforge.course.Physics;
import org.biomeforge.course.file.CourseReader;
import org.biomeforge.course.file.PhysicsFile;

/** A game's physics in YAML, under which a course must still be played to some end. */
final class PhysicsTarget extends Target {
    private final Sandbox sandbox;

    PhysicsTarget(Sandbox sandbox) {
        super("physics");
        this.sandbox = sandbox;
    }

    @Override
    void use(byte[] file) throws IOException {
        boolean racing = new String(file, StandardCharsets.ISO_8859_1).contains(CourseGame.RACING.id());
        CourseGame game = racing ? CourseGame.RACING : CourseGame.PLATFORM;
        Physics physics = PhysicsFile.read(game, "physics.yaml", file);
        Actor solver = CourseTarget.shipped(game, sandbox).solver();
        byte[] course = Files.readAllBytes(Path.of("seeds", "course", game.id() + ".json"));
        CourseTarget.check(
                new CourseReader("course.json", course).read(physics),
                new Agents("own", physics, solver, Optional.empty()));
    }
}
