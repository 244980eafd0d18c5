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

    private final Supplier<Policy> reader;
    private @Nullable Policy read;

    public DeclaredPolicy(String id, Supplier<Policy> reader) {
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
    public <T> Optional<T> adapt(Class<T> type) {
        return policy().adapt(type);
    }

    @Override
    public Weigher begin(Setting setting) {
        return policy().begin(setting);
    }
}
