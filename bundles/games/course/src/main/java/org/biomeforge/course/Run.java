package org.biomeforge.course;

import java.util.function.UnaryOperator;

/** One try at a course. The same actions always give the same run, and on open ground a step allocates nothing. */
public interface Run {
    /** The seconds between a player's decisions. */
    double STEP = 0.1;

    /** How it stands. */
    enum Status implements Named {
        RUNNING("is still going"),
        FINISHED("finished"),
        FELL("fell"),
        LEFT_ROAD("left the road"),
        CRASHED("hit an obstacle"),
        TIMED_OUT("ran out of time");

        private final String text;

        Status(String text) {
            this.text = text;
        }

        public boolean isFailure() {
            return this != RUNNING && this != FINISHED;
        }

        /** What the player did, to follow its name. */
        public String text() {
            return text;
        }
    }

    /** What the player sees. The array is reused. */
    float[] observe();

    /** Plays on for {@link #STEP} seconds, with each control from -1 to 1. */
    void step(float[] controls);

    Status status();

    /** The segment that it is now trying to pass, counted from 0. */
    int segment();

    /** How far it has come, in segments of middling length. It is for rewards: no player sees it. */
    double progress();

    /** Its seconds in the air so far. */
    double airTime();

    Pose pose();

    /** One that goes on from here on its own. */
    Run copy();

    /** Lets a player play to the end. */
    default Status playOut(UnaryOperator<float[]> player) {
        while (status() == Status.RUNNING) {
            step(player.apply(observe()));
        }
        return status();
    }
}
