package org.biomeforge.android.join;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.Base64;
import javax.net.ssl.HostnameVerifier;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;

/**
 * Trusts the certificate with one fingerprint, and no authority. Its names and dates do not count: a laptop's address
 * changes, and the link says who is meant.
 */
final class CertificatePin implements X509TrustManager, HostnameVerifier {
    private static final class Mismatch extends CertificateException {
        private static final long serialVersionUID = 1;
    }

    private final String fingerprint;

    /** @param fingerprint its SHA-256, in base64url */
    CertificatePin(String fingerprint) {
        this.fingerprint = fingerprint;
    }

    /** Whether a connection failed because it met another certificate. */
    static boolean caused(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Mismatch) {
                return true;
            }
        }
        return false;
    }

    SSLSocketFactory sockets() {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, new TrustManager[] {this}, null);
            return context.getSocketFactory();
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException("every Android has TLS", impossible);
        }
    }

    /** Only the first of a chain is proven to be the server's: anyone can send the pinned one behind their own. */
    private boolean startsWithPinned(Certificate[] chain) {
        try {
            return chain.length > 0 && fingerprintOf(chain[0]).equals(fingerprint);
        } catch (GeneralSecurityException unreadable) {
            return false;
        }
    }

    private static String fingerprintOf(Certificate certificate) throws GeneralSecurityException {
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(certificate.getEncoded());
        return Base64.getUrlEncoder().withoutPadding().encodeToString(digest);
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String keyExchange) throws CertificateException {
        if (!startsWithPinned(chain)) {
            throw new Mismatch();
        }
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String keyExchange) throws CertificateException {
        throw new CertificateException("the app is no server");
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
        return new X509Certificate[0];
    }

    @Override
    public boolean verify(String host, SSLSession session) {
        try {
            return startsWithPinned(session.getPeerCertificates());
        } catch (SSLPeerUnverifiedException unproven) {
            return false;
        }
    }
}
