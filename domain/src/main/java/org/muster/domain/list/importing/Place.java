package org.muster.domain.list.importing;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.muster.domain.content.Content;
import org.muster.domain.content.Location;
import org.muster.domain.input.PlainText;

/** Block 3 for comparing: "Div. a" is Division A, and Branch 2 is Branch II. */
public record Place(String branch, List<String> within) {
    private static final Pattern TITLE = Pattern.compile(
            "(?iu)^(branch|rama|setor|ramo|divis(ion|ión|ão)|div|group|grupo|grp)\\b\\.?(?=.*\\S)|(?<=\\S) +(branch|division|group)$");

    public static Place of(Content content) {
        Location location = Location.of(content);
        return new Place(
                PlainText.folded(new Location(bare(location.branch()), "", "", "").branchInDigits()),
                Stream.of(location.division(), location.group(), location.stagingArea())
                        .map(part -> PlainText.folded(bare(part)))
                        .toList());
    }

    public boolean isNowhere() {
        return branch.isEmpty() && isWholeBranch();
    }

    /** Many forms leave the Branch out where the Division says enough. */
    boolean mayBe(Place other) {
        return !isWholeBranch() && within.equals(other.within) && (branch.isEmpty() || other.branch.isEmpty());
    }

    private boolean isWholeBranch() {
        return within.stream().allMatch(String::isEmpty);
    }

    private static String bare(String part) {
        return TITLE.matcher(part).replaceAll("").strip();
    }
}
