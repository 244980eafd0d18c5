package org.biomeforge.android.art;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Arrays;
import org.biomeforge.android.join.JoinLink;
import org.biomeforge.android.join.Transport;
import org.jspecify.annotations.Nullable;

/** Stands in for the app's HTTPS, since this runtime has neither TLS nor an HTTP client. It uses the table's plain port. */
record LoopbackHttp(JoinLink link) implements Transport {
    private static final String END_OF_HEAD = "\r\n\r\n";

    @Override
    public Reply send(String path, byte @Nullable [] body, Duration patience) throws IOException {
        byte[] sent = body == null ? new byte[0] : body;
        String head =
                (body == null ? "GET " : "POST ") + path + " HTTP/1.0\r\nHost: 127.0.0.1\r\nAuthorization: Bearer "
                        + link.token() + "\r\nContent-Length: " + sent.length + END_OF_HEAD;
        try (Socket socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), link.port())) {
            socket.setSoTimeout((int) patience.toMillis());
            OutputStream out = socket.getOutputStream();
            out.write(head.getBytes(ISO_8859_1));
            out.write(sent);
            return replyIn(socket.getInputStream());
        }
    }

    private static Reply replyIn(InputStream in) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 14];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            all.write(buffer, 0, count);
        }
        String text = new String(all.toByteArray(), ISO_8859_1);
        int endOfHead = text.indexOf(END_OF_HEAD);
        if (endOfHead < 0) {
            throw new IOException("the answer broke off");
        }
        return new Reply(
                Integer.parseInt(text.split(" ", 3)[1]),
                Arrays.copyOfRange(all.toByteArray(), endOfHead + END_OF_HEAD.length(), all.size()));
    }
}
