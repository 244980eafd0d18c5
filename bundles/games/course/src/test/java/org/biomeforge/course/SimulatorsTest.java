package org.biomeforge.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.course.platform.Block;
import org.biomeforge.course.platform.BlockCourse;
import org.biomeforge.course.platform.Runner;
import org.biomeforge.course.racing.Car;
import org.biomeforge.course.racing.Road;
import org.biomeforge.course.racing.Stretch;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The physics alone, with scripted players. */
class SimulatorsTest {
    private static final Site OPEN = new Site(Point.ORIGIN, Point.ORIGIN, List.of());
    private static final Physics RUNNING = Physics.usual(CourseGame.PLATFORM);
    private static final Physics DRIVING = Physics.usual(CourseGame.RACING);

    private static Course blocks(Physics physics, Block... later) {
        BlockCourse course = new BlockCourse(physics, OPEN);
        course.add(new Block(0, 0, 0, 4));
        List.of(later).forEach(course::add);
        return course;
    }

    /** Tries every moment of take-off, with run-ups that begin a little differently to move it by centimetres. */
    private static boolean canLeap(Course course) {
        for (int start = 0; start <= 40; start++) {
            for (int takeOff = 2; takeOff < 10; takeOff++) {
                Run run = course.newRun();
                for (int step = 0; run.status() == Run.Status.RUNNING; step++) {
                    run.step(new float[] {step < 2 ? start / 40f : 1, 0, step == takeOff ? 1 : -1});
                }
                if (run.status() == Run.Status.FINISHED) {
                    return true;
                }
            }
        }
        return false;
    }

    @Test
    void theHardestLeapCanOnlyJustBeMade() {
        assertThat(canLeap(blocks(RUNNING, new Block(0, 2, -10, 4)))).isTrue();
        assertThat(canLeap(blocks(RUNNING, new Block(0, 2, -10.7, 4)))).isFalse();
        assertThat(canLeap(blocks(RUNNING, new Block(0, 2.4, -10, 4)))).isFalse();
        assertThat(canLeap(blocks(RUNNING.with(Runner.RUN_SPEED, 7.1), new Block(0, 2, -10, 4))))
                .isFalse();
    }

    private static double highestInAJump(Course course) {
        Replay replay = Replay.record(course.newRun(), seen -> new float[] {0, 0, 1});
        assertThat(replay.status()).isEqualTo(Run.Status.TIMED_OUT);
        return replay.poses().stream()
                .mapToDouble(pose -> pose.position().y())
                .max()
                .orElseThrow();
    }

    @Test
    void aJumpIsAsHighAsThePhysicsSaysUnlessABlockIsInTheWay() {
        Block far = new Block(0, 0, -30, 4);
        assertThat(highestInAJump(blocks(RUNNING, far))).isCloseTo(2.5, within(0.01));
        assertThat(highestInAJump(blocks(RUNNING.with(Runner.JUMP_HEIGHT, 4), far)))
                .isCloseTo(4, within(0.05));
        assertThat(highestInAJump(blocks(RUNNING, new Block(0, 3.6, 0, 4), far)))
                .isBetween(0.7, 1.0);
    }

    @Test
    void aRunnerThatDoesNotJumpFallsOrIsStoppedByAWall() {
        float[] ahead = {1, 0, -1};
        assertThat(blocks(RUNNING, new Block(0, 0, -9, 4)).newRun().playOut(seen -> ahead))
                .isEqualTo(Run.Status.FELL);
        Run walled = blocks(RUNNING, new Block(0, 1, -4, 4)).newRun();
        assertThat(walled.playOut(seen -> ahead)).isEqualTo(Run.Status.TIMED_OUT);
        assertThat(walled.pose().position().z()).isBetween(-1.7, -1.5);
    }

    @Test
    void aSolverSeesNothingOfWhatLiesBeyondItsRays() {
        Block next = new Block(0, 0, -8, 4);
        assertThat(blocks(RUNNING, next, new Block(9, 0, -16, 4)).newRun().observe())
                .isEqualTo(
                        blocks(RUNNING, next, new Block(-9, 1, -16, 6)).newRun().observe())
                .isNotEqualTo(blocks(RUNNING, new Block(3, 0, -8, 4)).newRun().observe());
        Stretch level = new Stretch(30, 0, 0);
        assertThat(road(DRIVING, level, level, new Stretch(20, 30, 5)).newRun().observe())
                .isEqualTo(road(DRIVING, level, level, new Stretch(20, -30, -5))
                        .newRun()
                        .observe())
                .isNotEqualTo(
                        road(DRIVING, new Stretch(20, 30, 0), level).newRun().observe());
    }

    private static Road road(Physics physics, Stretch... stretches) {
        Road road = new Road(physics, OPEN);
        List.of(stretches).forEach(road::add);
        return road;
    }

    /** After a level run-up: the shortest stretches, with the sharpest turn, up and down by the most. */
    private static Road hardest(double pace) {
        Road road = road(DRIVING.with(Car.PACE, pace), new Stretch(30, 0, 0));
        IntStream.range(0, 10).forEach(index -> road.add(new Stretch(20, 30, index % 2 == 0 ? 5 : -5)));
        return road;
    }

    @Test
    @Tag("slow")
    void theHardestRoadCanOnlyJustBeDrivenInTime() {
        assertThat(BeamSearch.finishes(hardest(Car.PACE.usual()), 0.9)).isTrue();
        assertThat(BeamSearch.finishes(hardest(Car.PACE.usual() + 2), 0.9)).isFalse();
    }

    /** Whether any steady throttle and steering take the car round a level bend of radius 38 m, against a clock. */
    private static boolean canCorner(Physics physics, double pace) {
        Road bend = road(
                physics.with(Car.PACE, pace).with(Car.SPARE_SECONDS, 0.5),
                new Stretch(1, 1.5, 0),
                new Stretch(120, 180, 0));
        return IntStream.range(0, 100)
                .mapToObj(index -> new float[] {index / 25 * 0.15f, 0.3f + index % 25 * 0.028f})
                .anyMatch(controls -> bend.newRun().playOut(seen -> controls) == Run.Status.FINISHED);
    }

    @Test
    void gripLimitsTheSpeedInABendAndBankingRaisesIt() {
        Physics flat = DRIVING.with(Car.BANKING, 0);
        assertThat(canCorner(flat, 17)).isTrue();
        assertThat(canCorner(flat.with(Car.GRIP, 0.5), 17)).isFalse();
        assertThat(canCorner(flat, 23)).isFalse();
        assertThat(canCorner(DRIVING.with(Car.BANKING, 30), 23)).isTrue();
    }

    @Test
    void aCrestThrowsAFastCarIntoTheAirAndTheClockStopsASlowOne() {
        Stretch level = new Stretch(30, 0, 0);
        Road hill = road(DRIVING, level, new Stretch(20, 0, 5), new Stretch(20, 0, -5), level, level);
        Run fast = hill.newRun();
        assertThat(fast.playOut(seen -> new float[] {1, 0})).isEqualTo(Run.Status.FINISHED);
        assertThat(fast.airTime()).isBetween(1.0, 3.0);
        Run slow = hill.newRun();
        assertThat(slow.playOut(seen -> new float[] {-1, 0})).isEqualTo(Run.Status.TIMED_OUT);
        assertThat(slow.airTime()).isZero();
    }

    @Test
    void aThinWallStopsACarWhereverItStands() {
        for (double north = 40; north < 44; north += 0.25) {
            Road road =
                    new Road(DRIVING, new Site(Point.ORIGIN, Point.ORIGIN, List.of(new Obstacle(0, -north, 20, 0.2))));
            road.add(new Stretch(60, 0, 0));
            assertThat(road.newRun().playOut(seen -> new float[] {1, 0})).isEqualTo(Run.Status.CRASHED);
        }
    }

    @Test
    void aCarThatDoesNotSteerGoesStraightOnWhereTheRoadBends() {
        Replay replay = Replay.record(
                road(DRIVING.with(Car.BANKING, 0), new Stretch(60, 90, 0)).newRun(), seen -> new float[] {0, 0});
        assertThat(replay.status()).isEqualTo(Run.Status.LEFT_ROAD);
        assertThat(replay.poses())
                .allSatisfy(pose -> assertThat(pose.position().x()).isCloseTo(0, within(0.2)));
    }
}
