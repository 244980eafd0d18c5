package org.biomeforge.fuzz;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.biomeforge.course.Agents;
import org.biomeforge.course.Course;
import org.biomeforge.course.CourseGame;
import org.biomeforge.course.PlayedCourse;
import org.biomeforge.course.Playtest;
import org.biomeforge.course.file.CourseReader;
import org.biomeforge.course.file.CourseWriter;
import org.biomeforge.course.view.CourseFormat;
import org.biomeforge.learned.CoursePolicy;

/** A course's JSON, which must be played, be written as a model, and save and read back the same. */
final class CourseTarget extends Target {
    private final Sandbox sandbox;
    private final Map<CourseGame, Agents> shipped = new EnumMap<>(CourseGame.class);

    CourseTarget(Sandbox sandbox) {
        super("course");
        this.sandbox = sandbox;
    }

    @Override
    void use(byte[] file) throws IOException {
        CourseReader reader = new CourseReader("course.json", file);
        Agents agents = shipped.computeIfAbsent(reader.game(), game -> shipped(game, sandbox));
        check(reader.read(agents.physics()), agents);
    }

    static Agents shipped(CourseGame game, Sandbox sandbox) {
        Path folder = Path.of("../policies", Agents.usualId(game));
        return Agents.of(sandbox.engine.policy(folder).adapt(CoursePolicy.class).orElseThrow());
    }

    static void check(Course course, Agents agents) throws IOException {
        PlayedCourse played = new Playtest(course, agents, 1, "1").best();
        CourseFormat.GLB.write(played, OutputStream.nullOutputStream());
        String json = CourseWriter.toJson(played);
        Course again = new CourseReader("again.json", json.getBytes(StandardCharsets.UTF_8)).read(course.physics());
        if (!json.equals(CourseWriter.toJson(new Playtest(again, agents, 1, "1").best()))) {
            throw new AssertionError("the course read back changed");
        }
    }
}
