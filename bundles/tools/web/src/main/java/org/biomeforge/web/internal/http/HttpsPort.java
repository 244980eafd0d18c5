package org.biomeforge.web.internal.http;

import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * Where the table answers over HTTPS too, as browsers on other devices demand for AR.
 *
 * @param hostNames those of a certificate that was given, which may begin with "*."
 * @param isSelfSigned whether the table made its own certificate, which browsers warn of
 * @param fingerprint the certificate's SHA-256, in hexadecimal
 */
public record HttpsPort(int port, List<String> hostNames, boolean isSelfSigned, String fingerprint) {
    boolean covers(String name) {
        return hostNames.contains(name) || hostNames.contains(name.replaceFirst("^[^.]+\\.", "*."));
    }

    /**
     * What a link ends with, so that the Android app finds this port and trusts no other certificate. Browsers send no
     * fragment, and a shell needs no quotes for this one.
     */
    String linkFragment() {
        byte[] digest = HexFormat.of().parseHex(fingerprint);
        return "#pin=" + port + "." + Base64.getUrlEncoder().withoutPadding().encodeToString(digest);
    }

    /** The name by which other devices meet no warning, if the certificate has one. */
    public Optional<String> hostName() {
        return hostNames.stream()
                .filter(name -> !name.startsWith("*") && !name.equals("localhost"))
                .findFirst();
    }
}
