package org.biomeforge.web.internal;

import jakarta.servlet.Servlet;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.biomeforge.runtime.Platform;
import org.biomeforge.web.internal.http.AccessControl;
import org.biomeforge.web.internal.http.HeroTokens;
import org.biomeforge.web.internal.http.HttpsPort;
import org.biomeforge.web.internal.http.LinkTokens;
import org.biomeforge.web.internal.http.Route;
import org.biomeforge.web.internal.http.TableServlet;
import org.biomeforge.web.internal.table.CampaignTransfer;
import org.biomeforge.web.internal.table.Library;
import org.biomeforge.web.internal.table.Reloader;
import org.biomeforge.web.internal.table.StateFolder;
import org.biomeforge.web.internal.table.Table;
import org.biomeforge.web.internal.table.TablePlugins;
import org.biomeforge.web.internal.view.SceneCache;
import org.biomeforge.web.internal.view.ThumbnailCache;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/**
 * Opens the table, and puts its servlet on the HTTP whiteboard. It is an activator, not a component, so that a failure
 * reaches whoever starts it.
 *
 * <p>The host registers its {@link Platform} with the properties {@code port}, {@code lan}, {@code newLinks}, {@code
 * state}, {@code biome} and {@code log}, and for HTTPS {@code httpsPort}, {@code hostNames}, {@code isSelfSigned} and {@code fingerprint}. It gets back a {@link BooleanSupplier} to call when files have changed, whose
 * property {@code greeting} has the links, and {@code isWatching} says whether {@code biome} is a path to watch.
 */
public final class Activator implements BundleActivator {
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();

    @Override
    public void start(BundleContext context) throws Exception {
        try {
            open(context, context.getServiceReference(Platform.class));
        } catch (RuntimeException failure) {
            stop(context);
            throw failure;
        }
    }

    private void open(BundleContext context, ServiceReference<Platform> host) {
        @SuppressWarnings("unchecked")
        Consumer<String> log = (Consumer<String>) host.getProperty("log");
        Path folder = (Path) host.getProperty("state");
        TablePlugins plugins = new TablePlugins(context.getService(host), (String) host.getProperty("biome"));
        StateFolder state = new StateFolder(folder);
        opened.push(state);
        Table table = new Table(plugins, state, log);
        opened.push(table::close);
        Reloader reloader = new Reloader(plugins, table);
        opened.push(reloader);
        reloader.reload();

        boolean lan = (Boolean) host.getProperty("lan");
        boolean newLinks = (Boolean) host.getProperty("newLinks");
        Optional<LinkTokens> tokens =
                lan || newLinks ? Optional.of(LinkTokens.keptIn(folder, newLinks)) : Optional.empty();
        AccessControl access = new AccessControl(
                (Integer) host.getProperty("port"),
                tokens.filter(needed -> lan),
                new HeroTokens(folder, newLinks),
                https(host));
        Links links = new Links(access);
        Library library = new Library(table, plugins, state);
        Quotas quotas = new Quotas();
        SceneCache views = new SceneCache();
        Answers answers = new Answers(plugins, table);
        List<Route> routes = new ArrayList<>(new Routes(plugins, table, reloader, links, views).routes(quotas));
        routes.addAll(new CampaignRoutes(
                        library,
                        new CampaignTransfer(table, plugins, state),
                        reloader,
                        new ThumbnailCache(plugins, table, library),
                        answers)
                .routes(quotas));
        routes.addAll(new PlayRoutes(views, answers).routes(quotas));
        routes.addAll(new AppRoutes(plugins, table, views).routes(quotas));
        context.registerService(
                Servlet.class,
                new TableServlet(access, routes, log),
                new Hashtable<>(Map.of("osgi.http.whiteboard.servlet.pattern", "/*")));
        context.registerService(
                BooleanSupplier.class,
                reloader::reload,
                new Hashtable<>(Map.of("greeting", links.greeting(), "isWatching", plugins.isWatching())));
    }

    private static Optional<HttpsPort> https(ServiceReference<Platform> host) {
        @SuppressWarnings("unchecked")
        List<String> hostNames = (List<String>) host.getProperty("hostNames");
        return Optional.ofNullable((Integer) host.getProperty("httpsPort"))
                .map(port -> new HttpsPort(port, hostNames, (Boolean) host.getProperty("isSelfSigned"), (String)
                        host.getProperty("fingerprint")));
    }

    @Override
    public void stop(BundleContext context) throws Exception {
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
    }
}
