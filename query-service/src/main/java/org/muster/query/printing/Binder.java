package org.muster.query.printing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Content;
import org.muster.domain.form.Form;
import org.muster.domain.list.Heading;
import org.muster.domain.refusal.Reason;
import org.muster.query.printing.changes.Comparison;
import org.muster.query.printing.forms.AttachmentLayout;
import org.muster.query.printing.forms.Banner;
import org.muster.query.printing.forms.Cover;
import org.muster.query.printing.forms.Filling;
import org.muster.query.printing.forms.PrivacyStatement;
import org.muster.query.printing.forms.Profile;
import org.muster.query.printing.layout.Block;
import org.muster.query.printing.layout.Page;
import org.muster.query.printing.layout.Paper;
import org.muster.query.printing.layout.Template;
import org.muster.query.printing.pdf.PdfFile;
import org.muster.query.printing.pdf.PdfFile.Chapter;
import org.muster.query.printing.type.Style;

/** Puts the forms of one printout in order, and numbers their pages. */
final class Binder {
    private final Profile profile;
    private final Heading heading;
    private final PrintOptions options;
    private final Paper paper;

    Binder(Form form, Heading heading, PrintOptions options) {
        this.profile = Profile.of(form);
        this.heading = heading;
        this.options = options;
        this.paper = Objects.requireNonNullElse(options.paper(), profile.paper());
    }

    /** A chapter for each list with its 204a sheets, then what the options add. Pages get running numbers if there is a first one. */
    List<Chapter> chapters(List<Sheet> sheets, @Nullable Integer firstPage) {
        List<Chapter> chapters = new ArrayList<>();
        Integer next = firstPage;
        for (Sheet sheet : sheets) {
            Filling filling = filling(sheet, next);
            List<Page> pages = new ArrayList<>(pages(notice -> profile.layout().template(filling, notice)));
            for (AttachmentLayout attachment : AttachmentLayout.of(filling)) {
                Integer start = next == null ? null : next + pages.size();
                pages.addAll(pages(notice -> attachment.template(notice, start)));
            }
            chapters.add(new Chapter(filling.title(), pages));
            next = next == null ? null : next + pages.size();
        }
        if (options.privacyAct() && PrivacyStatement.belongsTo(profile)) {
            chapters.add(new Chapter(
                    profile.say("privacy.title"),
                    PrivacyStatement.template(profile).pages(paper)));
        }
        if (options.blankForms() > 0) {
            Filling blank = Filling.blank(profile, heading);
            Template template = profile.layout().template(blank, Block.NOTHING);
            List<Page> form = template.pages(paper);
            chapters.add(new Chapter(
                    profile.say("blankForms"),
                    Collections.nCopies(options.blankForms(), form).stream()
                            .flatMap(List::stream)
                            .toList()));
        }
        return chapters;
    }

    /** One row's 204a, without its list. */
    Chapter attachment(Sheet sheet, String row) {
        AttachmentLayout attachment = AttachmentLayout.of(filling(sheet, null)).stream()
                .filter(each -> each.row().equals(row))
                .findFirst()
                .orElseThrow(() -> Reason.NO_SUCH_ATTACHMENT.refuse(row));
        return new Chapter(attachment.title(), pages(notice -> attachment.template(notice, options.firstPage())));
    }

    List<Chapter> withCover(Packet packet) {
        int firstPage = Objects.requireNonNullElse(options.firstPage(), 1);
        Cover cover =
                new Cover(profile, heading, packet.periodName(), packet.objectives(), packet.leftOut(), firstPage);
        // The cover's length decides the lists' page numbers, and does not depend on them.
        int coverPages = cover(
                        cover, packet, Collections.nCopies(packet.sheets().size(), 0))
                .size();
        List<Chapter> chapters = chapters(packet.sheets(), firstPage + coverPages);
        List<Integer> starts = new ArrayList<>(List.of(firstPage + coverPages));
        chapters.forEach(chapter ->
                starts.add(starts.get(starts.size() - 1) + chapter.pages().size()));
        chapters.add(0, new Chapter(profile.say("cover"), cover(cover, packet, starts)));
        return chapters;
    }

    Printout bind(String subject, List<Chapter> chapters) {
        List<Page> pages =
                chapters.stream().flatMap(chapter -> chapter.pages().stream()).toList();
        String title = Stream.of(profile.say("form"), heading.incidentName(), subject)
                .filter(part -> !part.isBlank())
                .collect(Collectors.joining(" · "));
        return new Printout(PdfFile.write(title, profile.language(), chapters), pages.size(), Page.unprintable(pages));
    }

    private List<Page> cover(Cover cover, Packet packet, List<Integer> starts) {
        List<Filling> lists = IntStream.range(0, packet.sheets().size())
                .mapToObj(i -> filling(packet.sheets().get(i), starts.get(i)))
                .toList();
        Block dated = past().map(
                        banner -> Block.left(Style.SMALL.inBold().text(banner.word() + ". " + banner.detail())))
                .orElse(Block.NOTHING);
        return pages(notice -> cover.template(lists, Block.stack(Block.NO_RULE, dated, notice)));
    }

    private Optional<Banner> past() {
        return Provenance.ofPast(profile, heading, options.past());
    }

    /** Lays a form out, and again with a notice in its margin if it turns out to hold stand-ins. */
    private List<Page> pages(Function<Block, Template> withNotice) {
        List<Page> pages = withNotice.apply(Block.NOTHING).pages(paper);
        return Page.unprintable(pages).isEmpty()
                ? pages
                : withNotice
                        .apply(Block.left(Style.SMALL.inBold().text(profile.say("unprintable"))))
                        .pages(paper);
    }

    private Filling filling(Sheet sheet, @Nullable Integer firstPage) {
        Provenance provenance = new Provenance(profile, sheet);
        Content before = Objects.requireNonNullElse(sheet.previous(), sheet.content());
        return new Filling(
                profile,
                sheet.heading(),
                new Comparison(before, sheet.content()),
                sheet.signatures(),
                Stream.concat(provenance.banners().stream(), past().stream()).toList(),
                provenance.record(),
                provenance.link(),
                firstPage);
    }
}
