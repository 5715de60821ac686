package org.muster.app.demo;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Role;
import org.muster.domain.table.Column;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** The demo's story, from incident.yaml: who is there, and what they do in each of five sittings. */
record Script(
        String name,
        String number,
        String timeZone,
        Map<Role, Player> cast,
        Map<String, Map<Column, String>> channels,
        List<Step> planningThePast,
        List<Step> correctingThePast,
        List<Step> planningThePresent,
        List<Step> correctingThePresent,
        List<Step> planningTheNext) {

    record Player(String username, String name) {}

    /**
     * What one person does to each of some lists, in the order of these components.
     *
     * @param personnel a name and a number for each post
     * @param assign notes by the request number of the resource to assign
     * @param move the list to move to, by request number
     * @param work a new text for block 6, as hazards is for block 7
     * @param sign submit, initial or approve
     * @param sendBack the reason for returning the list
     */
    record Step(
            Role by,
            List<String> lists,
            @Nullable Map<String, String> create,
            @Nullable Map<String, List<String>> personnel,
            @Nullable Map<String, String> assign,
            @Nullable Map<String, String> move,
            @Nullable List<String> release,
            @Nullable Map<String, String> notes,
            @Nullable String work,
            @Nullable String addWork,
            @Nullable String hazards,
            @Nullable String addHazards,
            @Nullable List<String> channels,
            @Nullable String sign,
            @Nullable String sendBack,
            @Nullable String withdraw) {}

    static Script load() {
        Object tree = new Yaml(new SafeConstructor(new LoaderOptions())).load(resource("incident.yaml"));
        return JsonMapper.builder()
                .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .build()
                .convertValue(tree, Script.class);
    }

    /** The roster's CSV file, with its days counted from this one. */
    static String roster(LocalDate today) {
        return Pattern.compile("\\{(-?\\d+)}")
                .matcher(resource("roster.csv"))
                .replaceAll(
                        days -> today.plusDays(Integer.parseInt(days.group(1))).toString());
    }

    private static String resource(String name) {
        try (InputStream file = requireNonNull(Script.class.getResourceAsStream(name), name)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
