package org.biomeforge.runtime.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;

/** The files of a plugin's folder. */
public final class FolderFiles {
    private final Path realRoot;
    private final SortedMap<String, Path> files = new TreeMap<>();
    private int visited;

    private FolderFiles(Path folder) throws IOException {
        realRoot = folder.toRealPath();
    }

    /** By their paths inside it, with / between names. Hidden files, and links that lead out, are left out. */
    public static SortedMap<String, Path> list(Path folder) throws IOException {
        FolderFiles listing = new FolderFiles(folder);
        listing.visit(folder, "");
        return listing.files;
    }

    private void visit(Path folder, String prefix) throws IOException {
        try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
            for (Path child : children) {
                String name = child.getFileName().toString();
                PluginLimits.checkFiles(++visited);
                if (name.startsWith(".") || Files.isSymbolicLink(child) && !isSafeLink(child, folder)) {
                    continue;
                }
                if (Files.isDirectory(child)) {
                    visit(child, prefix + name + "/");
                } else if (Files.isRegularFile(child)) {
                    files.put(prefix + name, child);
                }
            }
        }
    }

    private boolean isSafeLink(Path link, Path folder) throws IOException {
        return Files.exists(link)
                && link.toRealPath().startsWith(realRoot)
                && !folder.toRealPath().startsWith(link.toRealPath());
    }

    /** Deletes a folder of ours, as far as it can. */
    public static void delete(File folder) {
        File[] children = Files.isSymbolicLink(folder.toPath()) ? null : folder.listFiles();
        for (File child : children == null ? new File[0] : children) {
            delete(child);
        }
        folder.delete();
    }
}
