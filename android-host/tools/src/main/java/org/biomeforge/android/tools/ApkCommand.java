package org.biomeforge.android.tools;

import com.android.apksig.ApkSigner;
import com.android.apksig.KeyConfig;
import com.android.apksig.apk.ApkFormatException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.runtime.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Packs and signs the APK. */
@Command(name = "apk", description = "Join resources, code and native libraries into a signed APK.")
final class ApkCommand implements Callable<Integer> {
    private static final String PASSWORD_VARIABLE = "BIOMEFORGE_KEY_PASSWORD";
    /** Google Play requires libraries to start on a page of this size. */
    private static final int PAGE_BYTES = 16_384;

    @Option(names = "--resources", required = true, description = "What aapt2 linked.")
    private Path resources = Path.of("");

    @Option(names = "--classes", required = true, description = "A folder of classes.")
    private Path classes = Path.of("");

    @Option(names = "--libraries", required = true, description = "A folder of jars.")
    private Path libraries = Path.of("");

    @Option(names = "--native", required = true, description = "A folder with a folder of libraries for each ABI.")
    private Path nativeLibraries = Path.of("");

    @Option(names = "--platform", required = true, description = "A jar of Android's classes.")
    private Path platform = Path.of("");

    @Option(names = "--keystore", required = true, description = "Its password is in " + PASSWORD_VARIABLE + ".")
    private Path keystore = Path.of("");

    @Option(names = "--alias", description = "Which key to use, if there are several.")
    private String alias = "";

    @Option(names = "--output", required = true)
    private Path output = Path.of("");

    @Override
    public Integer call() throws IOException, GeneralSecurityException, ApkFormatException {
        // A build that fails here must not leave an older APK, with another key, to be taken for its own.
        Files.deleteIfExists(output);
        ApkSigner.SignerConfig signer = signer();
        Path unsigned = output.resolveSibling("unsigned.zip");
        AtomicFile.write(unsigned, gather()::writeTo);
        new ApkSigner.Builder(List.of(signer))
                .setInputApk(unsigned.toFile())
                .setOutputApk(output.toFile())
                .setV1SigningEnabled(false)
                .setV2SigningEnabled(true)
                .setV3SigningEnabled(true)
                .setAlignmentPreserved(false)
                .setLibraryPageAlignmentBytes(PAGE_BYTES)
                .build()
                .sign();
        Files.delete(unsigned);
        return 0;
    }

    private Archive gather() throws IOException {
        Archive apk = Archive.of(resources);
        add(classes, apk);
        for (Path library : ShelveCommand.list(libraries)) {
            add(library, apk);
        }
        Dexer.addDex(apk, List.of(platform));
        apk.entries().keySet().removeIf(name -> name.endsWith(".class"));
        Archive.of(nativeLibraries).entries().forEach((name, bytes) -> apk.entries()
                .put("lib/" + name, bytes));
        return apk;
    }

    /** Resources come too: the shaders and Felix's settings are read from the class path. */
    private static void add(Path source, Archive apk) throws IOException {
        Archive.of(source).entries().forEach((name, bytes) -> {
            if (name.matches("META-INF/(LICENSE|NOTICE)")) {
                apk.entries().put(name + "-" + source.getFileName() + ".txt", bytes);
            } else if (!name.matches("(META-INF|OSGI-OPT)/.*|module-info\\.class|.*/packageinfo")) {
                apk.entries().put(name, bytes);
            }
        });
    }

    private ApkSigner.SignerConfig signer() throws GeneralSecurityException {
        char[] password = Objects.toString(System.getenv(PASSWORD_VARIABLE), "").toCharArray();
        KeyStore store;
        try {
            store = KeyStore.getInstance(keystore.toFile(), password);
        } catch (IOException | IllegalArgumentException | GeneralSecurityException unusable) {
            throw new InputException("cannot open the keystore " + keystore + " with the password in "
                    + PASSWORD_VARIABLE + ": " + unusable.getMessage());
        }
        List<String> aliases = Collections.list(store.aliases());
        String chosen = alias.isEmpty() && aliases.size() == 1 ? aliases.get(0) : alias;
        if (!store.isKeyEntry(chosen)) {
            throw new InputException(
                    "set android.keyAlias to one of the keys in " + keystore + ": " + String.join(", ", aliases));
        }
        List<X509Certificate> chain = Stream.of(store.getCertificateChain(chosen))
                .map(X509Certificate.class::cast)
                .toList();
        return new ApkSigner.SignerConfig.Builder(
                        chosen, new KeyConfig.Jca((PrivateKey) store.getKey(chosen, password)), chain)
                .build();
    }
}
