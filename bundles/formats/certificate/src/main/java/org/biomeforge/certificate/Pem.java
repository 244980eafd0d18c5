package org.biomeforge.certificate;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.interfaces.ECPublicKey;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.biomeforge.api.error.InputException;

/** Reads certificates and keys as mkcert, Certbot, OpenSSL and Tailscale write them. */
final class Pem {
    private static final Pattern BLOCK = Pattern.compile("-----BEGIN ([A-Z ]{1,40})-----([^-]*+)(-----END)?");

    // The parts of a PKCS #8 key, in DER (RFC 5208).
    private static final int SEQUENCE = 0x30;
    private static final int OCTET_STRING = 0x04;
    private static final int TWO_BYTE_LENGTH = 0x82;
    private static final byte[] VERSION_0 = HexFormat.of().parseHex("020100");
    private static final byte[] RSA_ALGORITHM = HexFormat.of().parseHex("300d06092a864886f70d0101010500");
    private static final byte[] EC_IDENTIFIER = HexFormat.of().parseHex("06072a8648ce3d0201");

    private Pem() {}

    static boolean isPem(byte[] bytes) {
        return !blocks(bytes, "").isEmpty();
    }

    private static List<MatchResult> blocks(byte[] bytes, String labelEnd) {
        // Without its zeros, the UTF-16 that PowerShell writes is the same ASCII.
        String text = new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", "");
        return BLOCK.matcher(text)
                .results()
                .filter(block -> block.group(1).endsWith(labelEnd))
                .toList();
    }

    private static byte[] content(Path file, MatchResult block) {
        try {
            if (block.group(3) != null) {
                return Base64.getMimeDecoder().decode(block.group(2));
            }
        } catch (IllegalArgumentException notBase64) {
            throw new InputException(file + " is damaged: " + notBase64.getMessage());
        }
        throw new InputException(file + " is cut short");
    }

    static List<X509Certificate> certificates(Path file, byte[] bytes) throws GeneralSecurityException {
        List<X509Certificate> chain = new ArrayList<>();
        for (MatchResult block : blocks(bytes, "CERTIFICATE")) {
            chain.add((X509Certificate) CertificateFactory.getInstance("X.509")
                    .generateCertificate(new ByteArrayInputStream(content(file, block))));
        }
        if (chain.isEmpty()) {
            throw new InputException(file + " holds no certificate in PEM");
        }
        return chain;
    }

    /** @param publicKey the certificate's, which says what kind of key to expect */
    static PrivateKey privateKey(Path file, byte[] bytes, PublicKey publicKey)
            throws GeneralSecurityException, IOException {
        MatchResult block = blocks(bytes, "PRIVATE KEY").stream()
                .findFirst()
                .orElseThrow(() -> new InputException(file + " holds no private key; name the key's file with --key"));
        if (block.group(1).startsWith("ENCRYPTED") || block.group(2).contains("Proc")) {
            throw new InputException("the key in " + file + " has a password; give one without, or a PKCS #12 file");
        }
        if (!List.of("RSA", "EC").contains(publicKey.getAlgorithm())) {
            throw new InputException("browsers take only RSA and EC certificates, not " + publicKey.getAlgorithm());
        }
        byte[] key = content(file, block);
        // The JDK reads only PKCS #8, which is the older forms with their algorithm named before them.
        byte[] pkcs8 = block.group(1).equals("PRIVATE KEY")
                ? key
                : der(SEQUENCE, VERSION_0, algorithmOf(publicKey), der(OCTET_STRING, key));
        try {
            return KeyFactory.getInstance(publicKey.getAlgorithm()).generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
        } catch (InvalidKeySpecException failure) {
            throw new InputException(
                    file + " does not hold the " + publicKey.getAlgorithm() + " key that the certificate needs");
        }
    }

    private static byte[] algorithmOf(PublicKey publicKey) throws GeneralSecurityException, IOException {
        if (!(publicKey instanceof ECPublicKey curved)) {
            return RSA_ALGORITHM;
        }
        AlgorithmParameters curve = AlgorithmParameters.getInstance("EC");
        curve.init(curved.getParams());
        return der(SEQUENCE, EC_IDENTIFIER, curve.getEncoded());
    }

    private static byte[] der(int tag, byte[]... parts) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        List.of(parts).forEach(content::writeBytes);
        ByteArrayOutputStream value = new ByteArrayOutputStream();
        value.write(tag);
        if (content.size() > 0xFF) {
            value.write(TWO_BYTE_LENGTH);
            value.write(content.size() >> Byte.SIZE);
        } else if (content.size() > Byte.MAX_VALUE) {
            value.write(TWO_BYTE_LENGTH - 1);
        }
        value.write(content.size());
        value.writeBytes(content.toByteArray());
        return value.toByteArray();
    }
}
