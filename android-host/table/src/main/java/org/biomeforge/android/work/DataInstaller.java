package org.biomeforge.android.work;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.biomeforge.api.error.InputException;

/** Adds bundles that came over the network. Those are never allowed code, so the user is not even asked. */
public final class DataInstaller {
    private final InstalledBundles bundles;
    private final Path scratch;

    public DataInstaller(AppController controller, Device device) {
        bundles = controller.bundles;
        scratch = device.scratch();
    }

    /**
     * Waits until the bundle is in use, in place of any earlier version.
     *
     * @param sha256 what its source said of it
     * @throws InputException if it holds code, has another hash or cannot be loaded
     */
    public void install(String name, byte[] jar, String sha256) throws InterruptedException {
        CompletableFuture<?> done = bundles.addUnlessPresent(() -> {
            try (IncomingFile incoming = IncomingFile.copy(name, () -> new ByteArrayInputStream(jar), scratch)) {
                return checked(incoming.read(() -> bundles.manager().examine(name, incoming.file())), sha256);
            }
        });
        try {
            done.get();
        } catch (ExecutionException failure) {
            throw new InputException(StatusMessage.of(failure.getCause() == null ? failure : failure.getCause())
                    .text());
        }
    }

    /** It looks at the very copy that would be loaded. */
    private static StagedBundle checked(StagedBundle staged, String sha256) {
        boolean holdsCode = staged.facts().holdsCode();
        if (holdsCode || !staged.facts().sha256().equals(sha256)) {
            LocalFiles.delete(staged.jar());
            throw new InputException(holdsCode ? "it holds code" : "it changed while it was being fetched");
        }
        return staged;
    }
}
