package org.biomeforge.course;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.biomeforge.api.Kind;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Seeds;

/** Has a Generator lay courses until its Solver finishes one. The same request always gives the same course. */
public final class CourseMaker {
    /** How far off a goal may be, in middling segments, or in the steepest if it is overhead. */
    public static final int MOST_SEGMENTS_AWAY = 200;

    private static final int MOST_GOALS_DRAWN = 100;

    private final Agents agents;
    private final Actor generator;
    private final Dial dial;

    /** @throws InputException if the agents have no Generator */
    public CourseMaker(Agents agents) {
        this.agents = agents;
        generator = agents.generator()
                .orElseThrow(() -> new InputException(Kind.POLICY.describe(agents.id())
                        + " has a Solver and no Generator, so it can test courses but not make them"));
        dial = new Dial(generator.weights());
    }

    public Dial dial() {
        return dial;
    }

    /**
     * @throws InputException if the request makes no sense for the game
     * @throws NoMapException if no course was found that reaches the goal and that the Solver finishes
     */
    public PlayedCourse make(CourseRequest request) {
        Random random = new Random(Seeds.of(request.seed()));
        Site site = siteOf(request, random);
        CourseSearch.Found found =
                find(new CourseSearch(agents, generator, site, request.style(), random), request, random);
        return new PlayedCourse(found.course(), found.replay(), caption(request), origin(request), Map.of());
    }

    private CourseSearch.Found find(CourseSearch search, CourseRequest request, Random random) {
        double difficulty = request.difficulty();
        double lambda = dial.lambdaAt(difficulty);
        if (request.style() == Style.AIR) {
            return search.mostAirborne(lambda);
        }
        // A driver finishes most roads either always or never, so those that can be written would hardly get harder.
        if (agents.game() == CourseGame.RACING && random.nextDouble() < difficulty * difficulty) {
            return search.closeCall(lambda).orElseGet(() -> search.anyFinished(lambda));
        }
        return search.anyFinished(lambda);
    }

    private Site siteOf(CourseRequest request, Random random) {
        CourseGame game = agents.game();
        if (request.style() == Style.AIR && game != CourseGame.RACING) {
            throw new InputException("the style 'air' is only for the racing game");
        }
        Point goal = request.goal().orElseGet(() -> drawGoal(request, random));
        new Span(0, MOST_SEGMENTS_AWAY * game.stride())
                .check("the goal's distance in metres", Math.rint(goal.levelLength()));
        double highest = MOST_SEGMENTS_AWAY * game.steepest();
        new Span(-highest, highest).check("the goal's height in metres", goal.y());
        Point exact = new Point(Decimals.rounded(goal.x()), Decimals.rounded(goal.y()), Decimals.rounded(goal.z()));
        Site site = new Site(Point.ORIGIN, exact, request.obstacles());
        game.newBuilder(agents.physics(), site).checkSite();
        return site;
    }

    private Point drawGoal(CourseRequest request, Random random) {
        Site ground = new Site(Point.ORIGIN, Point.ORIGIN, request.obstacles());
        Point goal = Site.draw(agents.game(), random).goal();
        for (int draw = 0;
                draw < MOST_GOALS_DRAWN
                        && ground.isBlocked(goal.x(), goal.z(), agents.game().stride());
                draw++) {
            goal = Site.draw(agents.game(), random).goal();
        }
        return goal;
    }

    private static String caption(CourseRequest request) {
        return "seed " + request.seed() + ", difficulty " + Decimals.text(request.difficulty())
                + (request.style() == Style.PLAIN
                        ? ""
                        : ", style " + request.style().id());
    }

    private Map<String, Object> origin(CourseRequest request) {
        Map<String, Object> origin = new LinkedHashMap<>();
        origin.put("seed", request.seed());
        origin.put("difficulty", request.difficulty());
        origin.put("style", request.style().id());
        origin.put("policy", agents.id());
        return origin;
    }
}
