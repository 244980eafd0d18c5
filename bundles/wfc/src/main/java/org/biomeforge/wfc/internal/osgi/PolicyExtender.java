package org.biomeforge.wfc.internal.osgi;

import java.util.Optional;
import java.util.function.Supplier;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.PolicyReader;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;
import org.biomeforge.wfc.internal.engine.DataFiles;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Registers the policy of each bundle that declares one as data. It is read when it is first needed. */
@Component(service = {})
public final class PolicyExtender {
    private static final class BundlePolicy implements Policy {
        private final String id;
        private final Supplier<Policy> reader;
        private @Nullable Policy read;

        BundlePolicy(String id, Supplier<Policy> reader) {
            this.id = id;
            this.reader = reader;
        }

        private synchronized Policy policy() {
            Policy policy = read != null ? read : reader.get();
            if (!policy.id().equals(id)) {
                throw new InputException(
                        "its manifest names the policy '" + id + "', but its file '" + policy.id() + "'");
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
        public Optional<String> misfit(Biome biome) {
            return policy().misfit(biome);
        }

        @Override
        public String generator() {
            return policy().generator();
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

    private final HeaderTracker<Policy> tracker;

    @Activate
    public PolicyExtender(BundleContext context, @Reference PolicyReader reader) {
        tracker = new HeaderTracker<>(
                context,
                PolicyReader.ID_HEADER,
                DataFiles.POLICY,
                Policy.class,
                (id, file) -> new BundlePolicy(id, () -> reader.read(file.get())));
        tracker.open();
    }

    @Deactivate
    void deactivate() {
        tracker.close();
    }
}
