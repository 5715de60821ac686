package org.muster.app.server;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.catalina.util.NetMaskSet;
import org.apache.catalina.valves.RemoteIpValve;

/** The proxies that may say who their client is and whether it used https. From anyone else, those headers are ignored. */
public final class Proxies {
    private static final String OCTET = "(25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])";

    /** Digits alone: a name would be looked up once, and trusted long after it had moved. */
    private static final Pattern RANGE =
            Pattern.compile("(" + OCTET + "(\\." + OCTET + "){3}|[0-9a-fA-F]*:[0-9a-fA-F:]+)(/[0-9]+)?");

    private final String ranges;

    private Proxies(String ranges) {
        this.ranges = ranges;
    }

    /** Reads addresses and CIDR ranges, with commas between them. */
    public static Proxies parse(String list) {
        return new Proxies(Arrays.stream(list.split(",", -1))
                .map(String::strip)
                .map(Proxies::range)
                .collect(Collectors.joining(",")));
    }

    RemoteIpValve valve() {
        RemoteIpValve valve = new RemoteIpValve();
        valve.setInternalProxies(ranges);
        valve.setProtocolHeader("X-Forwarded-Proto");
        valve.setPortHeader("X-Forwarded-Port");
        return valve;
    }

    /** Tomcat would take a list with no slash in it for a regular expression. */
    private static String range(String given) {
        if (!RANGE.matcher(given).matches() || !new NetMaskSet().addAll(given).isEmpty()) {
            throw new CannotStart("A trusted proxy must be like 127.0.0.1 or 10.0.0.0/24, not \"" + given + "\".");
        }
        return given.contains("/") ? given : given + (given.contains(":") ? "/128" : "/32");
    }
}
