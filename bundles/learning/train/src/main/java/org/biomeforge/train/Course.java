package org.biomeforge.train;

import java.util.Arrays;
import java.util.Optional;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.learned.Method;
import org.biomeforge.learned.Roster;
import org.biomeforge.learned.pcgrl.Representation;
import org.biomeforge.train.adversarial.AdversarialCourse;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Workers;

/** One method's way of learning from a syllabus, as a run of {@link Training} needs to know it. */
public interface Course {
    /** @throws InputException if the method cannot learn from that syllabus */
    static Course of(Method method, Syllabus syllabus) {
        if (syllabus.collapsed() > 0 && method != Method.WCRL) {
            throw new InputException("--collapsed goes only with --method wcrl");
        }
        return switch (method) {
            case RL -> new TileCourse(syllabus);
            case RL_SCALAR -> new ScalarCourse(syllabus);
            case TUNED -> new TunedCourse(syllabus);
            case WCRL -> new PatternCourse(syllabus);
            case ADVERSARIAL -> new AdversarialCourse(syllabus);
            case PCGRL_NARROW -> new DesignerCourse(method, Representation.NARROW, syllabus);
            case PCGRL_TURTLE -> new DesignerCourse(method, Representation.TURTLE, syllabus);
            case PCGRL_WIDE -> new DesignerCourse(method, Representation.WIDE, syllabus);
        };
    }

    /** The method to use when nobody says: that of the biome's generator, or of its game, or else rl. */
    static Method usualMethod(Biome biome) {
        boolean makesLevels = biome.game().isPresent() && biome.patterns().isPresent();
        return Arrays.stream(Method.values())
                .filter(method -> method.id().equals(biome.generator()))
                .findFirst()
                .orElse(makesLevels ? Method.WCRL : Method.RL);
    }

    Method method();

    Syllabus syllabus();

    Learner learner(long seed, Workers workers);

    /** What the policy's file says that it knows. */
    default Roster roster() {
        return Roster.of(syllabus().biome());
    }

    /** What the episodes that count as successes do, to follow "maps". */
    default String success() {
        return syllabus().biome().goals().isEmpty() ? "are finished" : "meet all goals";
    }

    /** How long to train when nobody says. */
    default long usualSteps() {
        return 1_500_000;
    }

    /** What a user should know before the run starts. */
    default Optional<String> caveat() {
        return Optional.empty();
    }
}
