package org.muster.app.joining;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** This machine's addresses on its networks. They are read from the interfaces, and nothing is sent. */
final class Lan {
    /** Bridges for containers and virtual machines, and tunnels, which a phone on the Wi-Fi cannot reach. */
    private static final Pattern VIRTUAL =
            Pattern.compile("(docker|br-|bridge|veth|virbr|vmnet|vboxnet|u?tun|tap|wg).*");

    /** An address, and the name of the interface that has it. */
    record Link(String name, InetAddress address) {}

    private Lan() {}

    static List<Link> links() {
        List<Link> links = new ArrayList<>();
        try {
            for (NetworkInterface card : Collections.list(NetworkInterface.getNetworkInterfaces())) {
                if (card.isUp()) {
                    card.inetAddresses().forEach(address -> links.add(new Link(card.getName(), address)));
                }
            }
        } catch (SocketException noInterfaces) {
            return List.of();
        }
        return links;
    }

    /** The IPv4 addresses that others could use, the likeliest first. */
    static List<String> hosts(List<Link> links) {
        return links.stream()
                .filter(link -> link.address() instanceof Inet4Address
                        && !link.address().isLoopbackAddress())
                .sorted(Comparator.comparing(
                                (Link link) -> VIRTUAL.matcher(link.name()).matches())
                        .thenComparing(link -> link.address().isLinkLocalAddress())
                        .thenComparing(link -> !link.address().isSiteLocalAddress()))
                .map(link -> link.address().getHostAddress())
                .distinct()
                .toList();
    }
}
