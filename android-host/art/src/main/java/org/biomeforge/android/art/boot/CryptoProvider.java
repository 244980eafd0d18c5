package org.biomeforge.android.art.boot;

import java.io.ByteArrayOutputStream;
import java.security.MessageDigestSpi;
import java.security.Provider;
import java.security.SecureRandomSpi;

/** Stands in for Conscrypt, which is not built here, with only SHA-256 and SecureRandom. See natives.cc. */
public final class CryptoProvider extends Provider {
    private static final long serialVersionUID = 1;

    @SuppressWarnings("deprecation") // Android has no other constructor.
    public CryptoProvider() {
        super("StandIn", 1, "SHA-256 and SecureRandom");
        put("MessageDigest.SHA-256", Sha256.class.getName());
        put("SecureRandom.SHA1PRNG", RandomBytes.class.getName());
    }

    static native byte[] sha256(byte[] bytes);

    static native byte[] random(int count);

    /** Gathers its input, and hashes it all at the end. */
    public static final class Sha256 extends MessageDigestSpi {
        private static final int DIGEST_BYTES = 32;

        private final ByteArrayOutputStream input = new ByteArrayOutputStream();

        @Override
        protected int engineGetDigestLength() {
            return DIGEST_BYTES;
        }

        @Override
        protected void engineUpdate(byte one) {
            input.write(one);
        }

        @Override
        protected void engineUpdate(byte[] bytes, int start, int count) {
            input.write(bytes, start, count);
        }

        @Override
        protected void engineReset() {
            input.reset();
        }

        @Override
        protected byte[] engineDigest() {
            byte[] digest = sha256(input.toByteArray());
            input.reset();
            return digest;
        }
    }

    /** BoringSSL's generator, which seeds itself. */
    public static final class RandomBytes extends SecureRandomSpi {
        private static final long serialVersionUID = 1;

        @Override
        protected void engineSetSeed(byte[] ignored) {}

        @Override
        protected void engineNextBytes(byte[] bytes) {
            System.arraycopy(random(bytes.length), 0, bytes, 0, bytes.length);
        }

        @Override
        protected byte[] engineGenerateSeed(int count) {
            return random(count);
        }
    }
}
