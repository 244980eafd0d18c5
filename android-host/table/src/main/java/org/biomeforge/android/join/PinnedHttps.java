package org.biomeforge.android.join;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpRetryException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URL;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.GZIPInputStream;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;

/** HTTPS to the one certificate that a link names. It is the app's only use of the network. */
public final class PinnedHttps implements Transport {
    private static final int CONNECT_MILLISECONDS = 5000;

    /** Twice the largest map file or bundle, which leaves room for a campaign. */
    private static final int MOST_BYTES = 64 << 20;

    private final JoinLink link;
    private final CertificatePin pin;
    private final SSLSocketFactory sockets;
    private final Set<HttpsURLConnection> underWay = ConcurrentHashMap.newKeySet();

    public PinnedHttps(JoinLink link) {
        this.link = link;
        pin = new CertificatePin(link.fingerprint());
        sockets = pin.sockets();
    }

    @Override
    public Reply send(String path, byte @Nullable [] body, Duration patience) throws IOException {
        HttpsURLConnection connection = open(path, patience);
        underWay.add(connection);
        try {
            if (body != null) {
                post(connection, body);
            }
            return read(connection);
        } catch (HttpRetryException unauthorized) {
            // The JDK's way to tell of a 401 after a streamed body.
            return new Reply(unauthorized.responseCode(), new byte[0]);
        } catch (IOException failure) {
            connection.disconnect();
            throw CertificatePin.caused(failure) ? wrongCertificate() : failure;
        } catch (RuntimeException hungUp) {
            // A connection that is closed by another thread may fail in any way.
            throw new IOException(hungUp);
        } finally {
            underWay.remove(connection);
        }
    }

    private HttpsURLConnection open(String path, Duration patience) throws IOException {
        // A proxy could not reach the local network.
        HttpsURLConnection connection = (HttpsURLConnection)
                new URL("https", link.host(), link.httpsPort(), path).openConnection(Proxy.NO_PROXY);
        connection.setSSLSocketFactory(sockets);
        connection.setHostnameVerifier(pin);
        connection.setInstanceFollowRedirects(false);
        connection.setUseCaches(false);
        connection.setConnectTimeout(CONNECT_MILLISECONDS);
        connection.setReadTimeout((int) patience.toMillis());
        connection.setRequestProperty("Authorization", "Bearer " + link.token());
        connection.setRequestProperty("Accept-Encoding", "gzip");
        return connection;
    }

    private static void post(HttpURLConnection connection, byte[] body) throws IOException {
        connection.setDoOutput(true);
        connection.setRequestProperty("Content-Type", "application/octet-stream");
        // A buffered body would be sent again if the connection broke, and so an edit could be made twice.
        connection.setFixedLengthStreamingMode(body.length);
        try (OutputStream out = connection.getOutputStream()) {
            out.write(body);
        }
    }

    private static Reply read(HttpURLConnection connection) throws IOException {
        int status = connection.getResponseCode();
        try (InputStream sent = status < HttpURLConnection.HTTP_BAD_REQUEST
                ? connection.getInputStream()
                : connection.getErrorStream()) {
            if (sent == null) {
                return new Reply(status, new byte[0]);
            }
            try (InputStream in = "gzip".equals(connection.getContentEncoding()) ? new GZIPInputStream(sent) : sent) {
                return new Reply(status, readAll(in));
            }
        }
    }

    private static byte[] readAll(InputStream in) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 14];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            if (all.size() + count > MOST_BYTES) {
                throw new TableException(
                        TableException.Reason.REFUSED, "the table's answer is larger than the limit of 64 MB");
            }
            all.write(buffer, 0, count);
        }
        return all.toByteArray();
    }

    private TableException wrongCertificate() {
        return new TableException(
                TableException.Reason.WRONG_CERTIFICATE,
                "the computer at " + link.host() + " does not have the certificate that the link names, so it was sent"
                        + " nothing. Ask the game master for a new link");
    }

    /** Closing a secure socket writes to it, which Android forbids on the main thread. */
    @Override
    public void hangUp() {
        List<HttpsURLConnection> open = List.copyOf(underWay);
        if (!open.isEmpty()) {
            Thread closer = new Thread(() -> open.forEach(PinnedHttps::breakOff), "biomeforge-hang-up");
            closer.setDaemon(true);
            closer.start();
        }
    }

    private static void breakOff(HttpURLConnection connection) {
        try {
            connection.disconnect();
        } catch (RuntimeException endedMeanwhile) {
            // There is nothing left to close.
        }
    }
}
