package org.biomeforge.launcher.serve;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.biomeforge.api.error.InputException;
import org.biomeforge.certificate.OwnCertificate;
import org.biomeforge.certificate.ServerCertificate;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.launcher.cli.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for the second port, without which browsers on other devices offer no AR. */
final class HttpsOptions {
    /** @param port empty for one above the plain port, or any other that is free */
    record Https(ServerCertificate certificate, boolean isOwn, OptionalInt port) {}

    @Option(
            names = "--https-port",
            paramLabel = "N",
            order = 10,
            description = "With --lan, the port for HTTPS, which AR needs; 1000 above --port if not given.")
    private @Nullable Integer port;

    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            order = 11,
            description = "A PEM or PKCS #12 certificate for HTTPS; the table signs its own if not given.")
    private @Nullable Path certificate;

    @Option(
            names = "--key",
            paramLabel = "FILE",
            order = 12,
            description = "The certificate's private key, if it is in a file of its own.")
    private @Nullable Path key;

    Optional<Https> resolve(boolean lan, Path stateFolder, Terminal terminal) {
        if (!lan) {
            if (port != null || certificate != null || key != null) {
                throw new InputException(
                        "HTTPS is for other devices, so it needs --lan; on this one, AR works without");
            }
            return Optional.empty();
        }
        if (port != null) {
            Notation.checkRange("--https-port", port, 0, 65_535);
        }
        OptionalInt wantedPort = port != null ? OptionalInt.of(port) : OptionalInt.empty();
        if (certificate != null) {
            String password = Objects.requireNonNullElse(System.getenv(ServerCertificate.PASSWORD_VARIABLE), "");
            ServerCertificate given = ServerCertificate.read(certificate, Optional.ofNullable(key), password);
            if (given.expiry().isBefore(Instant.now())) {
                terminal.note(certificate + " ran out at " + given.expiry() + ", so browsers will warn of it");
            }
            return Optional.of(new Https(given, false, wantedPort));
        }
        if (key != null) {
            throw new InputException("--key needs --certificate");
        }
        try {
            return Optional.of(new Https(OwnCertificate.keptIn(stateFolder), true, wantedPort));
        } catch (InputException failure) {
            // The game can go on without AR.
            terminal.note(failure.getMessage() + "; other devices will have no AR unless you give --certificate");
            return Optional.empty();
        }
    }
}
