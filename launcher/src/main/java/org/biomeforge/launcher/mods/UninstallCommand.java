package org.biomeforge.launcher.mods;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.launcher.cli.ExitCode;
import org.biomeforge.launcher.cli.Session;
import org.biomeforge.launcher.cli.Subcommand;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.PluginFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code biomeforge uninstall}. */
@Command(description = "Remove a plugin from the plugins folder.")
public final class UninstallCommand extends Subcommand {
    @Parameters(paramLabel = "NAME", description = "A plugin's id, or its file's name, as list shows them.")
    private String name = "";

    @Override
    public int run(Session session) {
        PluginFolder folder = new PluginFolder(pluginsFolder());
        Map<String, Path> plugins = new TreeMap<>();
        folder.plugins().forEach(plugin -> plugins.put(String.valueOf(plugin.getFileName()), plugin));
        // Naming the file runs none of the plugins' code, so it works for one that misbehaves.
        Path plugin =
                plugins.containsKey(name) ? plugins.get(name) : plugins.get(sourceOfId(session, plugins.keySet()));
        Optional<Path> keptAt = folder.uninstall(Objects.requireNonNull(plugin));
        session.terminal()
                .print("Uninstalled " + plugin.getFileName()
                        + keptAt.map(path -> "; its files are kept in " + path).orElse(""));
        return ExitCode.DONE;
    }

    private String sourceOfId(Session session, Set<String> files) {
        Set<String> known = new TreeSet<>(files);
        Set<String> sources = new TreeSet<>();
        boolean builtIn = false;
        try (Lease lease = platform(session).lease()) {
            for (Catalog.Entry entry : lease.engine().catalog().entries()) {
                if (!files.contains(entry.origin().source())) {
                    builtIn |= entry.id().equals(name);
                } else if (entry.id().equals(name)) {
                    sources.add(entry.origin().source());
                } else {
                    known.add(entry.id());
                }
            }
        }
        if (sources.size() == 1) {
            return sources.iterator().next();
        }
        if (sources.size() > 1) {
            throw new InputException(
                    Suggestions.quote(name) + " is in " + String.join(" and ", sources) + "; name the file to remove");
        }
        if (files.contains(name + ".jar")) {
            return name + ".jar";
        }
        throw new InputException(
                builtIn
                        ? Suggestions.quote(name)
                                + " is built in; a plugin with the same id can take its place, but it cannot be removed"
                        : Suggestions.unknown("plugin", name, known));
    }
}
