package org.biomeforge.runtime;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjIntConsumer;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.runtime.internal.PluginLimits;

/**
 * What a user should know of a bundle before trusting it. Finding it out runs none of its code.
 *
 * @param signers the names in the certificates that sign all of its files; nothing vouches for those names
 */
public record JarFacts(String sha256, boolean holdsCode, List<String> signers) {
    private static final Pattern CODE_FILE = Pattern.compile("(?s).*\\.(class|dex|jar|so|dll|dylib|jnilib)");
    private static final Pattern SIGNATURE_FILE = Pattern.compile("meta-inf/[^/]*\\.(sf|rsa|dsa|ec)");
    private static final Pattern ESCAPING_PATH =
            Pattern.compile("(?s)([/\\\\]|[A-Za-z]:).*|(.*[/\\\\])?\\.\\.([/\\\\].*)?");
    /** Each of these runs or replaces code, even in a jar with no classes of its own. */
    private static final List<String> CODE_HEADERS = List.of(
            "Bundle-Activator",
            "Service-Component",
            "Bundle-ClassPath",
            "Bundle-NativeCode",
            "Fragment-Host",
            "Export-Package");

    /** Reads the whole jar, and refuses one that is damaged, past a limit, or not a bundle. */
    public static JarFacts of(Path file) {
        try {
            PluginLimits.checkBytes(Files.size(file));
            checkEntries(file);
            try (JarFile jar = new JarFile(file.toFile(), true)) {
                Manifest manifest = jar.getManifest();
                if (manifest == null || manifest.getMainAttributes().getValue("Bundle-SymbolicName") == null) {
                    throw new InputException("it is not a bundle: its manifest has no Bundle-SymbolicName"
                            + ", and it holds no biome.yaml or policy.yaml");
                }
                boolean code = CODE_HEADERS.stream()
                                .anyMatch(header -> manifest.getMainAttributes().getValue(header) != null)
                        || jar.stream().anyMatch(entry -> isCode(entry.getName()));
                return new JarFacts(sha256(file), code, signers(jar));
            }
        } catch (ZipException | EOFException | IllegalArgumentException damaged) {
            throw new InputException("it is damaged, half copied or not a jar");
        } catch (SecurityException tampered) {
            throw new InputException("it was changed after it was signed (" + tampered.getMessage() + ")");
        } catch (IOException failure) {
            throw InputException.of("it cannot be read", failure);
        }
    }

    static boolean isCode(String fileName) {
        return CODE_FILE.matcher(fileName.toLowerCase(Locale.ROOT)).matches();
    }

    private static boolean isSignature(JarEntry entry) {
        return SIGNATURE_FILE.matcher(entry.getName().toLowerCase(Locale.ROOT)).matches();
    }

    private static void checkEntries(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            PluginLimits.checkFiles(zip.size());
            PluginLimits.checkBytes(zip.stream()
                    .mapToLong(entry -> Math.min(entry.getSize(), Integer.MAX_VALUE))
                    .sum());
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (ESCAPING_PATH.matcher(entry.getName()).matches()) {
                    throw new InputException("its entry " + Suggestions.quote(entry.getName()) + " leads outside it");
                }
                CRC32 sum = new CRC32();
                // Reading one byte past the stated size exposes a jar that understates it.
                read(zip.getInputStream(entry), entry.getSize() + 1, (bytes, count) -> sum.update(bytes, 0, count));
                if (sum.getValue() != entry.getCrc()) {
                    throw new ZipException("the checksum of " + Suggestions.quote(entry.getName()) + " is wrong");
                }
            }
        }
    }

    private static List<String> signers(JarFile jar) throws IOException {
        if (jar.stream().noneMatch(JarFacts::isSignature)) {
            return List.of();
        }
        List<CodeSigner> common = null;
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (!entry.isDirectory() && !isSignature(entry)) {
                // Signers are known only once an entry has been read to its end.
                read(jar.getInputStream(entry), entry.getSize() + 1, (bytes, count) -> {});
                List<CodeSigner> own = entry.getCodeSigners() == null ? List.of() : List.of(entry.getCodeSigners());
                common = common == null ? new ArrayList<>(own) : common;
                common.retainAll(own);
            }
        }
        return (common == null ? List.<CodeSigner>of() : common)
                .stream()
                        .map(signer -> (X509Certificate)
                                signer.getSignerCertPath().getCertificates().get(0))
                        .map(certificate ->
                                certificate.getSubjectX500Principal().getName().replaceAll("\\p{Cc}", "?"))
                        .collect(Collectors.toList());
    }

    private static String sha256(Path file) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            read(Files.newInputStream(file), Long.MAX_VALUE, (bytes, count) -> digest.update(bytes, 0, count));
            return String.format(Locale.ROOT, "%064x", new BigInteger(1, digest.digest()));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }

    private static void read(InputStream stream, long most, ObjIntConsumer<byte[]> sink) throws IOException {
        try (InputStream in = stream) {
            byte[] buffer = new byte[1 << 14];
            long total = 0;
            for (int count = in.read(buffer); count >= 0; count = total < most ? in.read(buffer) : -1) {
                sink.accept(buffer, count);
                total += count;
            }
            if (total >= most) {
                throw new ZipException("an entry is longer than it says");
            }
        }
    }
}
