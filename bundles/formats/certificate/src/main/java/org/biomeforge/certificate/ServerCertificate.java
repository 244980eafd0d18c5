package org.biomeforge.certificate;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.UnrecoverableKeyException;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.biomeforge.api.error.InputException;

/**
 * What the table proves itself with over HTTPS.
 *
 * @param chain the table's own certificate first
 */
public record ServerCertificate(PrivateKey key, List<X509Certificate> chain) {
    /** The environment variable that opens a PKCS #12 file. As a flag, other users of the machine could read it. */
    public static final String PASSWORD_VARIABLE = "BIOMEFORGE_CERTIFICATE_PASSWORD";

    /** A chain with its key takes a few kilobytes. */
    private static final int MOST_BYTES = 1 << 20;

    /** The number of a host name among the kinds of a certificate's other names. */
    private static final Integer DNS_NAME = 2;

    /** From PEM, with the key in the same file or another, or from PKCS #12. */
    public static ServerCertificate read(Path file, Optional<Path> keyFile, String password) {
        try {
            byte[] bytes = bytesOf(file);
            if (keyFile.isEmpty() && !Pem.isPem(bytes)) {
                return fromPkcs12(file, bytes, password);
            }
            List<X509Certificate> chain = Pem.certificates(file, bytes);
            Path withKey = keyFile.orElse(file);
            PrivateKey key =
                    Pem.privateKey(withKey, bytesOf(withKey), chain.get(0).getPublicKey());
            if (!isPair(key, chain.get(0))) {
                throw new InputException("the key in " + withKey + " is not that of the first certificate in " + file);
            }
            return new ServerCertificate(key, chain);
        } catch (IOException | GeneralSecurityException failure) {
            throw new InputException("cannot use the certificate " + file + ": " + failure.getMessage());
        }
    }

    private static byte[] bytesOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new IOException("it is larger than the limit of 1 MB");
            }
            return bytes;
        } catch (IOException failure) {
            throw InputException.of("cannot read " + file, failure);
        }
    }

    private static ServerCertificate fromPkcs12(Path file, byte[] bytes, String password)
            throws GeneralSecurityException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        try {
            store.load(new ByteArrayInputStream(bytes), password.toCharArray());
        } catch (IOException failure) {
            throw new InputException(
                    failure.getCause() instanceof UnrecoverableKeyException
                            ? file + " needs its password in the environment variable " + PASSWORD_VARIABLE
                            : file + " is neither PEM nor PKCS #12; if its key is in another file, add --key");
        }
        for (String alias : Collections.list(store.aliases())) {
            if (store.getKey(alias, password.toCharArray()) instanceof PrivateKey key) {
                if (store.getCertificateChain(alias) == null) {
                    throw new InputException(file + " holds a key, but no certificate for it");
                }
                return new ServerCertificate(
                        key,
                        List.of(store.getCertificateChain(alias)).stream()
                                .map(X509Certificate.class::cast)
                                .toList());
            }
        }
        throw new InputException(file + " holds no private key");
    }

    private static boolean isPair(PrivateKey key, X509Certificate certificate) throws GeneralSecurityException {
        byte[] message = "trial".getBytes(StandardCharsets.US_ASCII);
        Signature signature =
                Signature.getInstance(key.getAlgorithm().equals("EC") ? "SHA256withECDSA" : "SHA256withRSA");
        signature.initSign(key);
        signature.update(message);
        byte[] signed = signature.sign();
        signature.initVerify(certificate.getPublicKey());
        signature.update(message);
        try {
            return signature.verify(signed);
        } catch (SignatureException otherSize) {
            return false;
        }
    }

    public Instant expiry() {
        return chain.get(0).getNotAfter().toInstant();
    }

    /** As browsers show it: the SHA-256 of the certificate, in hexadecimal. */
    public String fingerprint() {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(chain.get(0).getEncoded()));
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** The host names that it is for, which may begin with "*.". */
    public List<String> hostNames() {
        try {
            Collection<List<?>> names = chain.get(0).getSubjectAlternativeNames();
            return names == null
                    ? List.of()
                    : names.stream()
                            .filter(name -> DNS_NAME.equals(name.get(0)))
                            .map(name -> name.get(1).toString().toLowerCase(Locale.ROOT))
                            .toList();
        } catch (GeneralSecurityException failure) {
            throw new InputException("cannot read the certificate's names: " + failure.getMessage());
        }
    }

    /** Writes it to a temporary file, which only its owner can read, and which the caller deletes. */
    public Path toKeyStore(String password) throws IOException {
        Path file = Files.createTempFile("biomeforge", ".p12");
        try (OutputStream out = Files.newOutputStream(file)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            store.setKeyEntry("table", key, password.toCharArray(), chain.toArray(Certificate[]::new));
            store.store(out, password.toCharArray());
            return file;
        } catch (GeneralSecurityException failure) {
            Files.delete(file);
            throw new InputException("cannot use the certificate: " + failure.getMessage());
        }
    }
}
