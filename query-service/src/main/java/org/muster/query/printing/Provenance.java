package org.muster.query.printing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.domain.list.Heading;
import org.muster.domain.list.Issue;
import org.muster.domain.list.Status;
import org.muster.query.printing.forms.Banner;
import org.muster.query.printing.forms.Dates;
import org.muster.query.printing.forms.Profile;

/** What a sheet says about itself: whether it is in force, and where the log vouches for it. */
public final class Provenance {
    /** 128 bits. */
    private static final int HASH_DIGITS = 32;

    private final Profile profile;
    private final Sheet sheet;
    private final Dates dates;

    public Provenance(Profile profile, Sheet sheet) {
        this.profile = profile;
        this.sheet = sheet;
        this.dates = new Dates(profile, sheet.heading());
    }

    /** The gravest first. An approved first revision that is in force has none. */
    public List<Banner> banners() {
        List<Banner> banners = new ArrayList<>();
        Sheet.Approval approval = sheet.approval();
        if (sheet.status() == Status.WITHDRAWN) {
            banners.add(banner("withdrawn", profile.say("withdrawn.detail")));
        }
        if (approval == null) {
            String detail = profile.say(sheet.status() == Status.SUBMITTED ? "draft.submitted" : "draft.detail");
            boolean replacesOne = sheet.correcting() > 0 && sheet.status() != Status.WITHDRAWN;
            String inForce = replacesOne ? " " + profile.say("draft.correcting", sheet.correcting()) : "";
            banners.add(banner("draft", detail + inForce + legend()));
            return banners;
        }
        Issue issue = approval.issue();
        if (approval.superseded()) {
            banners.add(banner("superseded", profile.say("superseded.detail", issue.revision())));
        }
        if (issue.revision() > 1) {
            String detail = profile.say("corrected.detail", issue.revision(), dates.moment(issue.time()));
            banners.add(banner("corrected", detail + legend()));
        }
        return banners;
    }

    /** A sheet of the past may have been corrected or withdrawn since, and would otherwise look like the one in force. */
    public static Optional<Banner> ofPast(Profile profile, Heading heading, @Nullable Instant past) {
        return Optional.ofNullable(past)
                .map(moment -> new Banner(
                        profile.say("past"), profile.say("past.detail", new Dates(profile, heading).moment(moment))));
    }

    String record() {
        Sheet.Approval approval = sheet.approval();
        if (approval == null) {
            return profile.say(
                    "record.draft",
                    dates.moment(sheet.asOf().time()),
                    sheet.asOf().position());
        }
        String hash = approval.hash()
                .substring(0, Math.min(HASH_DIGITS, approval.hash().length()));
        return profile.say(
                "record.approved", approval.issue().revision(), approval.issue().position(), hash);
    }

    String link() {
        Sheet.Approval approval = sheet.approval();
        return approval == null ? "" : approval.link();
    }

    private String legend() {
        return sheet.previous() == null ? "" : "\n" + profile.say("legend");
    }

    private Banner banner(String word, String detail) {
        return new Banner(profile.say(word), detail);
    }
}
