package org.muster.query.printing.forms;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.muster.domain.list.Heading;

/** Days and times as a form writes them, in the incident's zone. */
public final class Dates {
    /** A day, and a time in it from 0000 to 2400. */
    record Moment(LocalDate day, int hour, int minute) {}

    private final Profile profile;
    private final Heading heading;
    private final ZoneId zone;

    public Dates(Profile profile, Heading heading) {
        this.profile = profile;
        this.heading = heading;
        this.zone = ZoneId.of(heading.timeZone());
    }

    public String moment(Instant instant) {
        return both(at(instant));
    }

    /** The period, from its start to its end. */
    public String span() {
        return span(both(start()), both(end()));
    }

    Moment at(Instant instant) {
        ZonedDateTime local = instant.atZone(zone);
        return new Moment(local.toLocalDate(), local.getHour(), local.getMinute());
    }

    Moment start() {
        return at(heading.from());
    }

    /** A period that ends at midnight ends at 2400 of the day that ends. */
    Moment end() {
        Moment end = at(heading.to());
        return end.hour() == 0 && end.minute() == 0 ? new Moment(end.day().minusDays(1), 24, 0) : end;
    }

    String both(Moment moment) {
        return day(moment.day()) + " " + time(moment);
    }

    String day(LocalDate day) {
        return profile.say("date")
                .replace("{dd}", twoDigits(day.getDayOfMonth()))
                .replace("{mm}", twoDigits(day.getMonthValue()))
                .replace("{mon}", nth("months", day.getMonthValue()))
                .replace("{yyyy}", Integer.toString(day.getYear()))
                .replace("{yy}", twoDigits(day.getYear() % 100));
    }

    String time(Moment moment) {
        return profile.say("time", twoDigits(moment.hour()) + twoDigits(moment.minute()));
    }

    /** Such as "Tuesday to Wednesday · America/Denver (UTC-06:00)", with both offsets if the clocks change. */
    String weekdaysAndZone() {
        String offsets = span(offset(heading.from()), offset(heading.to()));
        return span(weekday(start()), weekday(end())) + " · " + zone.getId() + " (" + offsets + ")";
    }

    private String span(String from, String to) {
        return from.equals(to) ? from : profile.say("span", from, to);
    }

    private String weekday(Moment moment) {
        return nth("weekdays", moment.day().getDayOfWeek().getValue());
    }

    private String offset(Instant instant) {
        return ZoneId.ofOffset("UTC", zone.getRules().getOffset(instant)).getId();
    }

    private String nth(String names, int number) {
        return profile.say(names).split(",", -1)[number - 1];
    }

    private static String twoDigits(int number) {
        return (number < 10 ? "0" : "") + number;
    }
}
