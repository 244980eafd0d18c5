package org.biomeforge.certificate;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.error.InputException;

/** The certificate that a table signs itself. It is kept, so that each player's browser warns of it only once. */
public final class OwnCertificate {
    private static final String FILE = "certificate.p12";

    /** The file's permissions guard it, as they do the links' tokens. */
    private static final String PASSWORD = "biomeforge";

    /** Apple's systems refuse one that lasts over 825 days, or that lacks names or the use serverAuth. */
    private static final String KEYTOOL_OPTIONS = "-genkeypair -keyalg EC -groupname secp256r1 -storetype PKCS12"
            + " -alias table -dname CN=Biomeforge -startdate -1d -validity 820 -ext EKU=serverAuth"
            + " -ext SAN=dns:localhost,ip:127.0.0.1 -storepass " + PASSWORD + " -keystore " + FILE;

    private static final Duration RENEWAL_MARGIN = Duration.ofDays(7);

    private OwnCertificate() {}

    /** @throws InputException if none is kept and none can be made */
    public static ServerCertificate keptIn(Path folder) {
        Path file = folder.resolve(FILE);
        return current(file).orElseGet(() -> {
            try {
                create(file);
            } catch (IOException failure) {
                throw InputException.of("cannot make a certificate", failure);
            }
            return ServerCertificate.read(file, Optional.empty(), PASSWORD);
        });
    }

    private static Optional<ServerCertificate> current(Path file) {
        try {
            return Optional.of(ServerCertificate.read(file, Optional.empty(), PASSWORD))
                    .filter(kept -> kept.expiry().isAfter(Instant.now().plus(RENEWAL_MARGIN)));
        } catch (InputException missingOrDamaged) {
            return Optional.empty();
        }
    }

    /** The JDK has no public class that signs a certificate, but every Java runtime has keytool. */
    private static void create(Path file) throws IOException {
        Path folder = Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        // Only its owner can read a temporary folder or file.
        Path workshop = Files.createTempDirectory(folder, ".certificate");
        try {
            List<String> command = new ArrayList<>();
            command.add(
                    Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
            command.addAll(List.of(KEYTOOL_OPTIONS.split(" ")));
            Process keytool = new ProcessBuilder(command)
                    .directory(workshop.toFile())
                    .redirectErrorStream(true)
                    .start();
            keytool.getOutputStream().close();
            String printed = new String(keytool.getInputStream().readAllBytes(), Charset.defaultCharset());
            if (keytool.onExit().join().exitValue() != 0) {
                throw new IOException(printed.strip());
            }
            Path copy = Files.write(Files.createTempFile(workshop, "", ""), Files.readAllBytes(workshop.resolve(FILE)));
            Files.move(copy, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(workshop.resolve(FILE));
            Files.delete(workshop);
        }
    }
}
