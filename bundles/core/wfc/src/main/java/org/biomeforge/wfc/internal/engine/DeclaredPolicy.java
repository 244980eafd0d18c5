package org.biomeforge.wfc.internal.engine;

import java.util.Optional;
import java.util.function.Supplier;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;
import org.jspecify.annotations.Nullable;

/** A policy that a bundle's manifest declares. It is read when it is first needed. */
public final class DeclaredPolicy implements Policy {
    private final String id;
    private final int goalRank;
    private final Supplier<Policy> reader;
    private @Nullable Policy read;

    /** @param goalRank the manifest's header of that name, if it has one */
    public DeclaredPolicy(String id, @Nullable String goalRank, Supplier<Policy> reader) {
        this.goalRank = goalRank != null && goalRank.matches("[0-9]{1,9}") ? Integer.parseInt(goalRank) : 0;
        this.id = id;
        this.reader = reader;
    }

    private synchronized Policy policy() {
        Policy policy = read != null ? read : reader.get();
        if (!policy.id().equals(id)) {
            throw new InputException("its manifest names the policy '" + id + "', but its file '" + policy.id() + "'");
        }
        read = policy;
        return policy;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public void verify() {
        policy();
    }

    @Override
    public boolean supports(Topology topology) {
        return policy().supports(topology);
    }

    @Override
    public Optional<String> misfit(Biome biome) {
        return policy().misfit(biome);
    }

    @Override
    public String generator() {
        return policy().generator();
    }

    @Override
    public boolean needsItsGenerator() {
        return policy().needsItsGenerator();
    }

    @Override
    public boolean hasDial() {
        return policy().hasDial();
    }

    @Override
    public boolean followsGoals() {
        return policy().followsGoals();
    }

    @Override
    public int goalRank() {
        return goalRank;
    }

    @Override
    public <T> Optional<T> adapt(Class<T> type) {
        return policy().adapt(type);
    }

    @Override
    public Weigher begin(Setting setting) {
        return policy().begin(setting);
    }
}
