package org.biomeforge.android.join;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.api.error.InputException;

/**
 * One of the links that {@code serve --lan} gives out.
 *
 * @param port the browsers' plain one, to which the app never connects
 * @param fingerprint the SHA-256 of the table's certificate, in base64url
 */
public record JoinLink(String host, int port, boolean forPlayers, String token, int httpsPort, String fingerprint) {
    private static final int LAST_PORT = 65_535;
    private static final Pattern LINK = Pattern.compile("https?://(?<host>[A-Za-z0-9.-]{1,253}):(?<port>[0-9]{1,5})"
            + "/(?<page>players)?\\?token=(?<token>[A-Za-z0-9_-]{1,64})"
            + "(#pin=(?<httpsPort>[0-9]{1,5})\\.(?<fingerprint>[A-Za-z0-9_-]{43}))?");
    private static final Pattern LOCAL_LINK = Pattern.compile("http://(127\\.0\\.0\\.1|localhost):");

    /**
     * Finds the first link in a text, such as a chat's message or lines that were copied from a terminal.
     *
     * @throws InputException if it has none that the app can use
     */
    public static JoinLink parse(String text) {
        Matcher link = LINK.matcher(text.replaceAll("[\r\n]", ""));
        boolean isFound = link.find();
        if (!isFound || link.group("fingerprint") == null) {
            throw new InputException(whatIsWrong(text, isFound));
        }
        int httpsPort = Integer.parseInt(link.group("httpsPort"));
        if (httpsPort == 0 || httpsPort > LAST_PORT) {
            throw new InputException("that link is damaged; copy it again");
        }
        return new JoinLink(
                link.group("host"),
                Integer.parseInt(link.group("port")),
                link.group("page") != null,
                link.group("token"),
                httpsPort,
                link.group("fingerprint"));
    }

    private static String whatIsWrong(String text, boolean hasToken) {
        if (LOCAL_LINK.matcher(text).find() && !text.contains("#pin=")) {
            return "that link works only on the table's own computer; start the table with --lan, and use its new link";
        }
        return hasToken
                ? "that link lacks the table's fingerprint, which follows #pin=; copy all of it, or scan its QR code."
                        + " Biomeforge 1.0 gives none"
                : "that is not a link to a Biomeforge table";
    }

    /** As the table gave it. It holds the secret token. */
    public String text() {
        return "http://" + host + ":" + port + (forPlayers ? "/players" : "/") + "?token=" + token + "#pin=" + httpsPort
                + "." + fingerprint;
    }

    /** Without the token, so that no message or trace can give it away. */
    @Override
    public String toString() {
        return host + ":" + port;
    }
}
