package org.biomeforge.train;

import java.util.Arrays;
import org.biomeforge.api.Ids;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.learned.TileVocabulary;
import org.biomeforge.learned.TrainingMethod;
import org.biomeforge.learned.pcgrl.Representation;
import org.biomeforge.train.adversarial.AdversarialTrainer;
import org.biomeforge.train.steer.SteerTrainer;

/** One method's way of learning from some maps, as a run of {@link TrainingRun} needs to know it. */
public interface Trainer extends TrainingTask {
    /** @throws InputException if the method cannot learn from those maps */
    static Trainer of(TrainingMethod method, TrainingMaps maps) {
        method.checkSupports(maps.biome().topology());
        if (maps.collapsed() > 0 && method != TrainingMethod.WCRL) {
            throw new InputException("--collapsed goes only with --method wcrl");
        }
        return switch (method) {
            case RL -> new TileTrainer(maps);
            case RL_SCALAR -> new ScalarTrainer(maps);
            case TUNED -> new TunedTrainer(maps);
            case WCRL -> new PatternTrainer(maps);
            case ADVERSARIAL -> new AdversarialTrainer(maps);
            case STEER -> SteerTrainer.fineTuning(maps);
            case PCGRL_NARROW -> new PcgrlTrainer(method, Representation.NARROW, maps);
            case PCGRL_TURTLE -> new PcgrlTrainer(method, Representation.TURTLE, maps);
            case PCGRL_WIDE -> new PcgrlTrainer(method, Representation.WIDE, maps);
        };
    }

    /** The method to use when nobody says: that of the biome's generator, or of its game, or else rl. */
    static TrainingMethod usualMethod(Biome biome) {
        boolean makesLevels = TrainingMethod.WCRL.supports(biome.topology())
                && biome.game().isPresent()
                && biome.patterns().isPresent();
        return Arrays.stream(TrainingMethod.values())
                .filter(method -> method.id().equals(biome.generator()))
                .findFirst()
                .orElse(makesLevels ? TrainingMethod.WCRL : TrainingMethod.RL);
    }

    TrainingMethod method();

    TrainingMaps maps();

    /** If not, it learns on generated biomes, and {@link #maps} are only those of one example. */
    default boolean isForOneBiome() {
        return true;
    }

    @Override
    default String identity() {
        return TrainerIdentity.of(this);
    }

    @Override
    default String title() {
        return method().id() + " on " + maps().biome().name();
    }

    @Override
    default String episodes() {
        return "maps";
    }

    @Override
    default String usualId() {
        return isForOneBiome() ? Ids.of(method().id(), maps().biome().id()) : method().id();
    }

    @Override
    default String describe(TrainingRun.Settings job, LearningCurve curve, byte[] weights) {
        return PolicyFiles.describe(job, this, curve, weights);
    }

    /** What the policy's file says that it knows. */
    default TileVocabulary vocabulary() {
        return TileVocabulary.of(maps().biome());
    }

    @Override
    default String success() {
        return maps().biome().goals().isEmpty() ? "are finished" : "meet all goals";
    }

    @Override
    default long usualSteps() {
        return 1_500_000;
    }
}
