package org.biomeforge.learned.pcgrl;

import java.util.Optional;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;

/** Carries an agent, so that it is installed, packed and swapped as any trained policy is. */
record AgentPolicy(PcgrlAgent agent) implements Policy {
    @Override
    public String id() {
        return agent.id();
    }

    @Override
    public String generator() {
        return agent.representation().id();
    }

    @Override
    public boolean needsItsGenerator() {
        return true;
    }

    @Override
    public Optional<String> misfit(Biome biome) {
        Optional<String> unknown = agent.vocabulary().misfit(biome);
        return unknown.isPresent() ? unknown : PcgrlProblem.misfit(biome);
    }

    /** An agent has no view on a solver's choices, so each option keeps its weight. */
    @Override
    public Weigher begin(Setting setting) {
        return choice -> {};
    }

    @Override
    public <T> Optional<T> adapt(Class<T> type) {
        return type.isInstance(agent) ? Optional.of(type.cast(agent)) : Policy.super.adapt(type);
    }
}
