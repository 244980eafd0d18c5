package org.biomeforge.web.internal.http;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.web.internal.http.Route.Role;

/** The two secrets of a table that is open to the network. They are kept, so that links outlive a restart. */
public record LinkTokens(String master, String players) {
    public static LinkTokens keptIn(Path folder, boolean renew) {
        Path file = folder.resolve("tokens");
        try {
            String kept = !renew && Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
            if (!kept.matches("([\\w-]{22})\n(?!\\1)[\\w-]{22}\n")) {
                kept = random() + "\n" + random() + "\n";
                writePrivately(file, kept);
            }
            String[] lines = kept.split("\n");
            return new LinkTokens(lines[0], lines[1]);
        } catch (IOException failure) {
            throw InputException.of("cannot keep the links' tokens in " + file, failure);
        }
    }

    /** Only its owner can read a temporary file, and it stays so when it is moved. */
    static void writePrivately(Path file, String text) throws IOException {
        Path temporary = Files.createTempFile(file.toAbsolutePath().resolveSibling(""), ".tokens", "");
        Files.writeString(temporary, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    }

    /** It takes as long wherever they differ. */
    static boolean areEqual(String token, String given) {
        return MessageDigest.isEqual(token.getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8));
    }

    static String random() {
        byte[] bits = new byte[16];
        new SecureRandom().nextBytes(bits);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bits);
    }

    String of(Role role) {
        return role == Role.MASTER ? master : players;
    }

    Optional<Role> roleOf(String token) {
        for (Role role : Role.values()) {
            if (areEqual(of(role), token)) {
                return Optional.of(role);
            }
        }
        return Optional.empty();
    }
}
