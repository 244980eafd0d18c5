package org.biomeforge.course.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.course.Course;
import org.biomeforge.course.CourseGame;
import org.biomeforge.course.Decimals;
import org.biomeforge.course.Obstacle;
import org.biomeforge.course.Physics;
import org.biomeforge.course.Point;
import org.biomeforge.course.Site;
import org.biomeforge.course.Span;
import org.biomeforge.course.platform.Block;
import org.biomeforge.course.platform.BlockBuilder;
import org.biomeforge.course.platform.BlockCourse;
import org.biomeforge.course.racing.Road;
import org.biomeforge.course.racing.Stretch;
import org.biomeforge.input.FileType;
import org.biomeforge.input.Text;
import org.biomeforge.json.Fields;

/** Reads a course's JSON, whether it was generated or a designer wrote it. Doubts go to the {@link ReadLog}. */
public final class CourseReader {
    static final int FORMAT = 1;

    private static final String WANTED = "a course in JSON";
    private static final int MOST_BYTES = 2 << 20;
    private static final int MOST_SEGMENTS = 1000;
    private static final double LONGEST_ROAD = 20_000;
    private static final Span BLOCK_SIZE = new Span(0.5, 100);
    private static final Span LENGTH = new Span(1, 1000);
    private static final Span TURN = new Span(-360, 360);
    /** A goal that is further than this from a road's end is worth a warning. */
    private static final double GOAL_TOLERANCE = 5;

    private static final List<String> KEYS = List.of(
            "format",
            "game",
            "seed",
            "difficulty",
            "style",
            "policy",
            "start",
            "goal",
            "segments",
            "obstacles",
            "physics",
            "run");

    private final Place place;
    private final Fields root;
    private final CourseGame game;
    private final Set<String> unknownKeys = new TreeSet<>();

    /** @throws InputException if the file is not the JSON of a course */
    public CourseReader(String name, byte[] bytes) {
        place = Place.of(name);
        if (bytes.length > MOST_BYTES) {
            throw new InputException(place, "it is larger than the limit of 2 MB");
        }
        String text = Text.decode(name, bytes, WANTED);
        if (FileType.of(bytes) == FileType.XML) {
            throw FileType.refusal(name, bytes, WANTED);
        }
        root = placed(() -> Fields.parse(text));
        if (!root.has("game") || !root.has("segments")) {
            throw new InputException(place, "it is not a course, which has a 'game' and 'segments'");
        }
        if (placed(() -> root.whole("format", FORMAT)) != FORMAT) {
            throw new InputException(place, "this version reads only courses of format " + FORMAT);
        }
        game = placed(() -> CourseGame.of(root.text("game")));
    }

    private <T> T placed(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException bad) {
            throw bad.at(place);
        }
    }

    public CourseGame game() {
        return game;
    }

    /**
     * @param physics that of the Solver that is to play it
     * @throws InputException if a value is missing, wrong or past a limit
     */
    public Course read(Physics physics) {
        return placed(() -> {
            checkKeys(root, KEYS);
            List<Fields> segments = root.objects("segments");
            new Span(1, MOST_SEGMENTS).check("the number of segments", segments.size());
            Site site = new Site(point("start"), point("goal"), obstacles());
            Course course =
                    game == CourseGame.PLATFORM ? blocks(physics, site, segments) : road(physics, site, segments);
            comparePhysics(physics);
            return course;
        });
    }

    private Point point(String key) {
        if (!root.has(key)) {
            throw new InputException("'" + key + "' is missing; give it as [x, y, z]");
        }
        double[] numbers = root.numbers(key, 0, 0, 0);
        for (double number : numbers) {
            Site.COORDINATES.check("each number of '" + key + "'", number);
        }
        return new Point(numbers[0], numbers[1], numbers[2]);
    }

    private List<Obstacle> obstacles() {
        List<Obstacle> obstacles = new ArrayList<>();
        for (Fields fields : root.objects("obstacles")) {
            checkKeys(fields, List.of("x", "z", "width", "depth"));
            obstacles.add(new Obstacle(
                    number(fields, "x", Site.COORDINATES),
                    number(fields, "z", Site.COORDINATES),
                    number(fields, "width", Obstacle.SIDES),
                    number(fields, "depth", Obstacle.SIDES)));
        }
        return obstacles;
    }

    private Course blocks(Physics physics, Site site, List<Fields> segments) {
        BlockCourse course = new BlockCourse(physics, site);
        Point start = site.start();
        for (Fields fields : segments) {
            checkKeys(fields, List.of("x", "y", "z", "size"));
            Block block = new Block(
                    number(fields, "x", Site.COORDINATES),
                    number(fields, "y", Site.COORDINATES),
                    number(fields, "z", Site.COORDINATES),
                    number(fields, "size", BLOCK_SIZE));
            if (course.size() == 0 && !block.holds(start)) {
                warn("the start is not on the first platform, so one was put under it as segment 0");
                course.addUnlisted(new Block(start.x(), start.y(), start.z(), BlockBuilder.SIZE.most()));
            }
            course.add(block);
        }
        if (course.size() < 2) {
            throw new InputException("it needs a platform to jump to, besides that at the start");
        }
        if (!course.block(course.size() - 1).holds(site.goal())) {
            warn("the goal is not on the last platform, and runs end on that platform");
        }
        return course;
    }

    private Course road(Physics physics, Site site, List<Fields> segments) {
        Road road = new Road(physics, site);
        for (Fields fields : segments) {
            checkKeys(fields, List.of("length", "turn", "rise"));
            double length = number(fields, "length", LENGTH);
            double turn = fields.has("turn") ? number(fields, "turn", TURN) : 0;
            double rise = fields.has("rise") ? number(fields, "rise", new Span(-length, length)) : 0;
            if (Math.abs(Math.toRadians(turn)) * road.width() * 0.6 > length) {
                throw new InputException("'" + fields.path() + "turn' is so sharp for its length that a road "
                        + Decimals.text(road.width()) + " m wide would fold over itself");
            }
            road.add(new Stretch(length, turn, rise));
            new Span(0, LONGEST_ROAD).check("the road's length in metres", road.length());
        }
        Point end = road.endOf(road.size() - 1);
        if (end.minus(site.goal()).length() > GOAL_TOLERANCE) {
            warn("runs end where the road does, at " + end + ", which is not at the goal");
        }
        return road;
    }

    private static double number(Fields fields, String key, Span allowed) {
        if (!fields.has(key)) {
            throw new InputException("'" + fields.path() + key + "' is missing");
        }
        return allowed.check("'" + fields.path() + key + "'", fields.number(key, 0));
    }

    private void comparePhysics(Physics used) {
        Fields given = root.object("physics");
        Map<String, Double> others = new LinkedHashMap<>();
        checkKeys(given, List.copyOf(used.values().keySet()));
        used.values().forEach((name, value) -> {
            if (given.number(name, value) != value) {
                others.put(name, value);
            }
        });
        if (!others.isEmpty()) {
            warn("it is played with the physics that the Solver learned, which differs from the file's: "
                    + Decimals.list(others));
        }
    }

    /** An unknown key may be a studio's own, or a slip. Each is named once, and only the first few. */
    private void checkKeys(Fields fields, List<String> known) {
        for (String key : fields.json().keySet()) {
            if (!known.contains(key) && unknownKeys.size() < KEYS.size() && unknownKeys.add(key)) {
                warn(Suggestions.quote(fields.path() + key) + " is not used"
                        + Suggestions.nearest(key, known)
                                .map(meant -> "; did you mean '" + meant + "'?")
                                .orElse(""));
            }
        }
    }

    private void warn(String message) {
        ReadLog.warn(Problem.warning(place, message));
    }
}
