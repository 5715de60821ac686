package org.muster.domain.content;

import static org.muster.domain.naming.NaturalOrder.BLANK_LAST;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.muster.domain.input.PlainText;

/** Block 3: where on the incident a list applies. Lists sort as a plan binds them, by Branch, then Division and so on. */
public record Location(String branch, String division, String group, String stagingArea)
        implements Comparable<Location> {
    private static final List<String> NUMERALS = List.of(
            "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII", "XIII", "XIV", "XV", "XVI",
            "XVII", "XVIII", "XIX", "XX");

    private static final Comparator<Location> ORDER = Comparator.comparing(Location::branchInDigits, BLANK_LAST)
            .thenComparing(Location::division, BLANK_LAST)
            .thenComparing(Location::group, BLANK_LAST)
            .thenComparing(Location::stagingArea, BLANK_LAST);

    public static Location of(Content content) {
        return new Location(
                content.get(Field.BRANCH).strip(),
                content.get(Field.DIVISION).strip(),
                content.get(Field.GROUP).strip(),
                content.get(Field.STAGING_AREA).strip());
    }

    public boolean namesNothing() {
        return PlainText.isBlank(branch + division + group + stagingArea);
    }

    public Map<String, String> byField() {
        return new TreeMap<>(
                Map.of("branch", branch, "division", division, "group", group, "stagingArea", stagingArea));
    }

    /** An English name such as "Division A", or the fallback when block 3 is empty. */
    public String describe(String fallback) {
        return Stream.of(
                        Map.entry("Division ", division),
                        Map.entry("Group ", group),
                        Map.entry("Staging Area ", stagingArea),
                        Map.entry("Branch ", branch))
                .filter(part -> !part.getValue().isEmpty())
                .map(part -> part.getKey() + part.getValue())
                .findFirst()
                .orElse(fallback);
    }

    @Override
    public int compareTo(Location other) {
        return ORDER.compare(this, other);
    }

    /** Whether this is in that Branch, however either is written: II, ii and 2 are one. */
    public boolean isIn(String otherBranch) {
        return PlainText.folded(branchInDigits()).equals(PlainText.folded(inDigits(otherBranch.strip())));
    }

    public String branchInDigits() {
        return inDigits(branch);
    }

    private static String inDigits(String branch) {
        int numeral = NUMERALS.indexOf(branch.toUpperCase(Locale.ROOT));
        return numeral < 0 ? branch : Integer.toString(numeral + 1);
    }
}
