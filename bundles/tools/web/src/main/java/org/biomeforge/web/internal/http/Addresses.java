package org.biomeforge.web.internal.http;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** This machine's addresses on its networks. They are looked up each time, as a laptop moves between networks. */
final class Addresses {
    private Addresses() {}

    /** The likeliest to be the home network's comes first: containers and tunnels mostly use the other ranges. */
    static List<String> local() {
        List<String> addresses = new ArrayList<>();
        try {
            for (NetworkInterface card : Collections.list(NetworkInterface.getNetworkInterfaces())) {
                if (card.isUp() && !card.isLoopback()) {
                    card.inetAddresses()
                            .filter(address -> address instanceof Inet4Address && !address.isLinkLocalAddress())
                            .map(InetAddress::getHostAddress)
                            .forEach(addresses::add);
                }
            }
        } catch (SocketException noNetwork) {
            return List.of();
        }
        addresses.sort(Comparator.comparing((String address) -> !address.startsWith("192.168."))
                .thenComparing(address -> !address.startsWith("10.")));
        return addresses;
    }
}
