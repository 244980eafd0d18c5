package org.biomeforge.wfc.internal.osgi;

import org.biomeforge.api.io.PolicyReader;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.wfc.internal.engine.DataFiles;
import org.biomeforge.wfc.internal.engine.DeclaredPolicy;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Registers the policy of each bundle that declares one as data. It is read when it is first needed. */
@Component(service = {})
public final class PolicyExtender {
    private final HeaderTracker<Policy> tracker;

    @Activate
    public PolicyExtender(BundleContext context, @Reference PolicyReader reader) {
        tracker = new HeaderTracker<>(
                context,
                PolicyReader.ID_HEADER,
                DataFiles.POLICY,
                Policy.class,
                (headers, file) ->
                        new DeclaredPolicy(headers.get(PolicyReader.ID_HEADER), () -> reader.read(file.get())));

        tracker.open();
    }

    @Deactivate
    void deactivate() {
        tracker.close();
    }
}
