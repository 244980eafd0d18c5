package org.biomeforge.wfc.internal.engine;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.api.io.SizeLimit;

/** An entry of a jar that is not installed. */
final class JarDocument extends ConfinedDocument {
    private final Path jar;

    JarDocument(Path jar, String path) {
        super(jar + "!/", path);
        this.jar = jar;
    }

    @Override
    protected Optional<Document> find(String path) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            ZipEntry entry = zip.getEntry(path);
            return entry == null || entry.isDirectory() ? Optional.empty() : Optional.of(new JarDocument(jar, path));
        } catch (ZipException damaged) {
            throw new InputException(jar + " is damaged or not a jar: " + damaged.getMessage());
        }
    }

    @Override
    protected byte[] read(String path) throws IOException {
        ReadLog.noteFile(jar);
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            ZipEntry entry = zip.getEntry(path);
            if (entry == null) {
                throw new NoSuchFileException(path);
            }
            return SizeLimit.FILE.read(zip.getInputStream(entry));
        }
    }
}
