package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.cert.X509Certificate;
import java.util.HexFormat;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;
import org.biomeforge.testing.Tools;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real TLS on loopback, with certificates that OpenSSL made. */
@Tag("slow")
class ServeHttpsTest extends CliTestBase {
    /** Leaves the certificate to be judged by its fingerprint. */
    private static final class AnyCertificate implements X509TrustManager {
        @Override
        public void checkClientTrusted(X509Certificate[] chain, String kind) {}

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String kind) {}

        @Override
        public X509Certificate[] getAcceptedIssuers() {
            return new X509Certificate[0];
        }
    }

    private static JsonObject https(Served served) {
        return served.get("/api/https?" + served.links.get(1).getQuery()).json();
    }

    /** The status of the players' request, from a server that must show the certificate that it announced. */
    private static int secureStatus(Served served, String... headers) throws Exception {
        JsonObject https = https(served);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, new TrustManager[] {new AnyCertificate()}, null);
        try (SSLSocket socket = (SSLSocket) context.getSocketFactory()
                .createSocket("127.0.0.1", https.get("port").getAsInt())) {
            socket.setSoTimeout(30_000);
            byte[] shown = socket.getSession().getPeerCertificates()[0].getEncoded();
            assertThat(HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(shown)))
                    .isEqualTo(https.get("fingerprint").getAsString());
            return Served.statusOf(
                    socket, "GET /api/players?" + served.links.get(1).getQuery(), headers);
        }
    }

    private void openssl(String arguments) throws Exception {
        Tools.finish(new ProcessBuilder(("openssl " + arguments).split(" "))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start());
    }

    private void certify(String makeKey) throws Exception {
        openssl(makeKey);
        openssl(
                "req -x509 -key key.pem -subj /CN=table -addext subjectAltName=DNS:table.test,DNS:*.club.test -out cert.pem");
    }

    @Test
    void theTablesOwnCertificateOutlivesARestartAndATakenPort() throws Exception {
        JsonObject first;
        int plainPort;
        try (Served served = new Served(cli, "--lan")) {
            first = https(served);
            plainPort = served.port();
            assertThat(served.printed()).contains(first.get("fingerprint").getAsString());
            assertThat(first.get("selfSigned").getAsBoolean()).isTrue();
            assertThat(secureStatus(served, "Host: localhost", "Origin: https://localhost"))
                    .isEqualTo(200);
            assertThat(secureStatus(served, "Host: localhost", "Origin: http://localhost"))
                    .isEqualTo(403);
            assertThat(secureStatus(served, "Host: table.test")).isEqualTo(403);
            assertThat(Files.getPosixFilePermissions(folder.resolve("state/certificate.p12")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }
        int port = first.get("port").getAsInt();
        try (ServerSocket taken = new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
                Served served = new Served(cli, "--lan --port " + plainPort)) {
            assertThat(https(served).get("port").getAsInt()).isNotEqualTo(taken.getLocalPort());
            assertThat(https(served).get("fingerprint")).isEqualTo(first.get("fingerprint"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "genpkey -algorithm RSA -out key.pem",
                "genrsa -traditional -out key.pem",
                "ecparam -genkey -name prime256v1 -out key.pem"
            })
    void aGivenCertificateLetsItsNamesIn(String makeKey) throws Exception {
        certify(makeKey);
        // As Notepad saves it.
        Files.writeString(
                folder.resolve("key.pem"),
                "\uFEFF" + cli.read("key.pem").replace("\n", "\r\n"),
                StandardCharsets.UTF_16LE);
        try (Served served = new Served(cli, "--lan --certificate @cert.pem --key @key.pem")) {
            assertThat(https(served).get("host").getAsString()).isEqualTo("table.test");
            assertThat(secureStatus(served, "Host: table.test")).isEqualTo(200);
            assertThat(secureStatus(served, "Host: den.club.test")).isEqualTo(200);
            assertThat(secureStatus(served, "Host: other.test")).isEqualTo(403);
            assertThat(served.statusOf("GET /players", "Host: table.test")).isEqualTo(403);
        }
    }

    @Test
    void oneFileMayHoldTheKeyToo() throws Exception {
        certify("ecparam -genkey -name secp384r1 -out key.pem");
        cli.write("both.pem", cli.read("key.pem") + cli.read("cert.pem"));
        openssl("pkcs12 -export -in both.pem -passout pass: -out both.p12");
        for (String file : List.of("both.pem", "both.p12")) {
            try (Served served = new Served(cli, "--lan --certificate @" + file)) {
                assertThat(secureStatus(served, "Host: table.test")).isEqualTo(200);
            }
        }
    }

    @Test
    void whatCannotBeUsedIsRefusedWithItsCause() throws Exception {
        certify("ecparam -genkey -name prime256v1 -out key.pem");
        openssl("ecparam -genkey -name prime256v1 -out other.pem");
        openssl("genrsa -out rsa.pem");
        openssl("pkey -in key.pem -aes128 -passout pass:secret -out locked.pem");
        openssl("ec -in key.pem -aes128 -passout pass:secret -out old.pem");
        openssl("pkcs12 -export -in cert.pem -inkey key.pem -passout pass:secret -out locked.p12");
        cli.write("short.pem", cli.read("cert.pem").substring(0, 200));
        cli.write("notes.txt", "notes");
        String serve = "serve --state @state --port 0 --lan --certificate ";
        assertThat(cli.refused(serve + "@cert.pem")).contains("holds no private key", "--key");
        assertThat(cli.refused(serve + "@cert.pem --key @other.pem")).contains("is not that of");
        assertThat(cli.refused(serve + "@cert.pem --key @rsa.pem")).contains("the EC key");
        assertThat(cli.refused(serve + "@cert.pem --key @locked.pem")).contains("has a password");
        assertThat(cli.refused(serve + "@cert.pem --key @old.pem")).contains("has a password");
        assertThat(cli.refused(serve + "@locked.p12")).contains("BIOMEFORGE_CERTIFICATE_PASSWORD");
        assertThat(cli.refused(serve + "@key.pem --key @cert.pem")).contains("holds no certificate");
        assertThat(cli.refused(serve + "@short.pem --key @key.pem")).contains("cut short");
        assertThat(cli.refused(serve + "@notes.txt")).contains("neither PEM nor PKCS #12");
        assertThat(cli.refused(serve + "@absent.pem")).contains("absent.pem");
        assertThat(cli.refused("serve --certificate @cert.pem")).contains("needs --lan");
    }
}
