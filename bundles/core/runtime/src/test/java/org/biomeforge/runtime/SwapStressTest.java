package org.biomeforge.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.biomeforge.api.Kind;
import org.biomeforge.testing.Jars;
import org.biomeforge.testing.Tools;
import org.junit.jupiter.api.Test;

class SwapStressTest extends PlatformTestBase {
    private static final int SWAPS = Boolean.getBoolean("test.thorough") ? 1000 : 100;

    @Test
    void manySwapsFailNoRequestMixNoVersionsAndLeakNoClassLoader() throws Exception {
        Jars jar = Jars.policy(
                "pick",
                "1",
                Jars.choosing("Integer.parseInt(\"#0000\".substring(1)) % 10")
                        + "public String toString() { return \"#0000\"; }");
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        Set<String> versionsUsed = ConcurrentHashMap.newKeySet();
        AtomicBoolean done = new AtomicBoolean();
        put("pick.jar", jar.bytes());
        ExecutorService pool = Executors.newFixedThreadPool(2);
        Runnable generate = () -> {
            while (!done.get()) {
                try (Lease lease = platform.lease()) {
                    String version =
                            lease.engine().catalog().get(Kind.POLICY, "pick").toString();
                    assertThat(choiceOf("pick", lease.engine())).isEqualTo(version.substring(4));
                    versionsUsed.add(version);
                }
            }
        };
        List<Future<?>> generators = List.of(pool.submit(generate), pool.submit(generate));
        try {
            for (int swap = 1; swap <= SWAPS; swap++) {
                loaders.add(currentLoader());
                put("pick.jar", jar.bytesWith("#0000", String.format(Locale.ROOT, "#%04d", swap)));
            }
        } finally {
            done.set(true);
        }
        for (Future<?> generator : generators) {
            generator.get();
        }
        assertThat(failures).isEmpty();
        assertThat(versionsUsed).hasSizeGreaterThan(SWAPS / 2);
        assertThat(choiceOf("pick")).isEqualTo("0");
        // The pool's threads are still alive, so this would also catch a loader that they pin.
        Tools.await("every old class loader is collected", () -> {
            System.gc();
            return loaders.stream().allMatch(loader -> loader.get() == null);
        });
        pool.shutdown();
    }

    private WeakReference<ClassLoader> currentLoader() {
        try (Lease lease = platform.lease()) {
            return new WeakReference<>(
                    lease.engine().catalog().get(Kind.POLICY, "pick").getClass().getClassLoader());
        }
    }
}
