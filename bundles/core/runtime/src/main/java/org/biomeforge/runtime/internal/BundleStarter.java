package org.biomeforge.runtime.internal;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Starts a bundle and makes sure that all of it came up: Declarative Services would only log a failure. */
final class BundleStarter {
    private static final int SECONDS_TO_START = 10;
    private static final Pattern MISSING_PACKAGE =
            Pattern.compile("osgi\\.wiring\\.package=([A-Za-z0-9_.]+)\\)(?:\\(version>=([0-9.]+)\\))?");

    private BundleStarter() {}

    static void start(Bundle bundle, BundleContext host) throws PluginRefusal.Raised {
        runApart(() -> {
            bundle.start();
            checkComponents(bundle, host);
            return bundle;
        });
    }

    /** Says whether it is gone. A stop that throws does not keep it. */
    static boolean uninstall(Bundle bundle) {
        try {
            runApart(() -> {
                bundle.uninstall();
                return bundle;
            });
            return true;
        } catch (PluginRefusal.Raised stuck) {
            return bundle.getState() == Bundle.UNINSTALLED;
        }
    }

    /** On a thread of its own, a plugin can neither hang the host nor leave thread locals in it. */
    private static void runApart(Callable<Bundle> step) throws PluginRefusal.Raised {
        FutureTask<Bundle> start = new FutureTask<>(step);
        Thread thread = DaemonThreads.named("biomeforge-lifecycle").newThread(start);
        thread.start();
        try {
            start.get(SECONDS_TO_START, TimeUnit.SECONDS);
        } catch (ExecutionException failure) {
            throw explain(Objects.requireNonNull(failure.getCause()));
        } catch (TimeoutException hung) {
            thread.interrupt();
            throw new PluginRefusal.Raised("it did not start within " + SECONDS_TO_START + " seconds", false);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new PluginRefusal.Raised("its start was interrupted", true);
        }
    }

    private static PluginRefusal.Raised explain(Throwable failure) {
        if (failure instanceof PluginRefusal.Raised refusal) {
            return refusal;
        }
        if (failure instanceof BundleException cause && cause.getType() == BundleException.RESOLVE_ERROR) {
            Matcher missing = MISSING_PACKAGE.matcher(String.valueOf(cause.getMessage()));
            String need = missing.find()
                    ? "the package " + missing.group(1) + (missing.group(2) == null ? "" : " " + missing.group(2))
                    : String.valueOf(cause.getMessage())
                            .replaceFirst("(?s).*?missing requirement \\[.*?\\] (.*?)( Unresolved.*)?$", "$1");
            return new PluginRefusal.Raised(
                    "it cannot be resolved: it needs " + need + ", which is not installed", true);
        }
        return new PluginRefusal.Raised(
                "its start threw " + (failure.getCause() == null ? failure : failure.getCause()), false);
    }

    private static void checkComponents(Bundle bundle, BundleContext host) throws PluginRefusal.Raised {
        if (bundle.getHeaders("").get("Service-Component") == null) {
            return;
        }
        ServiceComponentRuntime components = host.getService(host.getServiceReference(ServiceComponentRuntime.class));
        for (ComponentDescriptionDTO component : components.getComponentDescriptionDTOs(bundle)) {
            try {
                bundle.loadClass(component.implementationClass);
            } catch (ClassNotFoundException | LinkageError broken) {
                throw new PluginRefusal.Raised(
                        "its class " + component.implementationClass + " cannot be loaded: " + broken, false);
            }
            for (ComponentConfigurationDTO state : components.getComponentConfigurationDTOs(component)) {
                if (state.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
                    throw new PluginRefusal.Raised("its start threw " + rootCause(state.failure), false);
                }
                if (state.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
                    throw new PluginRefusal.Raised(
                            component.name + " needs the service '" + state.unsatisfiedReferences[0].name
                                    + "', which is not installed",
                            true);
                }
            }
        }
    }

    private static String rootCause(String stackTrace) {
        String[] causes = stackTrace.split("Caused by: ");
        return causes[causes.length - 1].split("\\R", 2)[0];
    }
}
