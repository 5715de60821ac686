package org.muster.domain.naming;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders labels as people do: E-2 before E-10, C-1.2 before C-1.20, and letters whatever their case. */
public final class NaturalOrder {
    public static final Comparator<String> BLANK_LAST =
            Comparator.comparing(String::isEmpty).thenComparing(NaturalOrder::compare);

    private static final Pattern RUN = Pattern.compile("[0-9]+|[^0-9]+");

    private NaturalOrder() {}

    public static int compare(String left, String right) {
        Matcher lefts = RUN.matcher(left);
        Matcher rights = RUN.matcher(right);
        while (lefts.find()) {
            int order = rights.find() ? compareRuns(lefts.group(), rights.group()) : 1;
            if (order != 0) {
                return order;
            }
        }
        return rights.find() ? -1 : 0;
    }

    private static int compareRuns(String left, String right) {
        return isNumber(left) && isNumber(right)
                ? new BigInteger(left).compareTo(new BigInteger(right))
                : left.compareToIgnoreCase(right);
    }

    private static boolean isNumber(String run) {
        return run.charAt(0) >= '0' && run.charAt(0) <= '9';
    }
}
