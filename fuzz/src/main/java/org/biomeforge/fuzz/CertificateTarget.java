package org.biomeforge.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateEncodingException;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.certificate.OwnCertificate;
import org.biomeforge.certificate.ServerCertificate;

/** A certificate with its key, in PEM or PKCS #12. It must tell its names, and go into a key store and come back. */
final class CertificateTarget extends Target {
    private static final String PASSWORD = "secret";
    private final Sandbox sandbox;

    CertificateTarget(Sandbox sandbox) {
        super("certificate");
        this.sandbox = sandbox;
    }

    @Override
    void use(byte[] file) throws IOException {
        ServerCertificate certificate = read(file);
        certificate.hostNames();
        certificate.expiry();
        if (sandbox.isNew(certificate.hashCode())
                && !read(keyStoreOf(certificate)).fingerprint().equals(certificate.fingerprint())) {
            throw new AssertionError("the certificate reads back changed");
        }
    }

    private ServerCertificate read(byte[] file) throws IOException {
        return ServerCertificate.read(
                Files.write(sandbox.sealed.resolve("certificate"), file), Optional.empty(), PASSWORD);
    }

    private static byte[] keyStoreOf(ServerCertificate certificate) throws IOException {
        Path file = certificate.toKeyStore(PASSWORD);
        try {
            return Files.readAllBytes(file);
        } finally {
            Files.delete(file);
        }
    }

    /** They are made here, so that the project holds no private key. */
    @Override
    Map<String, byte[]> moreSeeds() throws IOException {
        ServerCertificate own = OwnCertificate.keptIn(sandbox.folder);
        try {
            String pem = block("CERTIFICATE", own.chain().get(0).getEncoded())
                    + block("PRIVATE KEY", own.key().getEncoded());
            return Map.of("own.p12", keyStoreOf(own), "own.pem", pem.getBytes(StandardCharsets.US_ASCII));
        } catch (CertificateEncodingException failure) {
            throw new IOException(failure);
        }
    }

    private static String block(String label, byte[] content) {
        return "-----BEGIN " + label + "-----\n" + Base64.getMimeEncoder().encodeToString(content) + "\n-----END "
                + label + "-----\n";
    }
}
