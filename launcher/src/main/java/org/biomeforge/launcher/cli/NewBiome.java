package org.biomeforge.launcher.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.biomeforge.api.Engine;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;

/** The folder that a command writes a biome to, as the user named it. */
public final class NewBiome {
    /** What a command does between the opening of the draft and its commit. */
    public interface Writer<T> {
        T write(NewFolder draft, Engine engine) throws IOException;
    }

    private final String folder;
    private final Session session;

    public NewBiome(String folder, Session session) {
        this.folder = folder;
        this.session = session;
    }

    public Path path() {
        return Notation.path(folder);
    }

    /** Writes it whole or not at all, and then shows what reading the inputs warned of. */
    public <T> T write(Platform platform, Writer<T> writer) {
        try (Lease lease = platform.lease();
                NewFolder draft = new NewFolder(path())) {
            T result = writer.write(draft, lease.engine());
            draft.commit();
            session.inputs().showWarnings();
            return result;
        } catch (IOException failure) {
            throw InputException.of("cannot write " + folder, failure);
        }
    }

    /** Says what was done, and how to make a first map. */
    public void report(String done, Biome biome) {
        session.terminal().print(done + ". Next:");
        session.terminal()
                .print("  biomeforge generate --biome " + Notation.asFolder(path()) + " -o "
                        + session.inputs().unusedPicture(biome.id()));
    }
}
