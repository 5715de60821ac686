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
import org.muster.domain.comment.Block;
import org.muster.domain.content.LongText;
import org.muster.domain.form.Form;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;
import org.muster.domain.worksheet.Category;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * The story of one of the demo's incidents, from its YAML file.
 *
 * @param channels the radio plan, by id
 * @param periods in order. The last is being planned, and the one before it is running
 */
record Script(
        String id,
        Form form,
        String name,
        String number,
        String timeZone,
        Map<String, Map<Column, String>> channels,
        List<Shift> periods) {

    /** Each has a YAML file for its script, and a CSV file for its roster. */
    static final List<String> STORIES = List.of("wildfire", "spill", "flood", "earthquake");

    private static final JsonMapper BINDER = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    record Player(String username, String name) {}

    /**
     * An operational period, with the sitting that plans it and any that corrects the plan.
     *
     * @param facts the shared facts to add or change before the planning, by table and id
     * @param worksheet the worksheet's new columns, by id
     * @param lateFacts the same for after it
     */
    record Shift(
            String id,
            String name,
            String objectives,
            @Nullable Map<Table, Map<String, Map<Column, String>>> facts,
            @Nullable Map<String, Category> worksheet,
            List<Step> planning,
            @Nullable Map<Table, Map<String, Map<Column, String>>> lateFacts,
            @Nullable List<Step> correcting) {}

    /** A row's 204a. */
    record Attachment(Map<Column, String> cells, Map<LongText, String> texts, List<Map<Column, String>> supplies) {}

    /**
     * What one person does to each of some lists, in the order of these components.
     *
     * @param personnel a name and a number for each post
     * @param assign notes by the request number of the resource to assign
     * @param move the list to move to, by request number
     * @param work a new text for block 6, as hazards is for block 7
     * @param attach a 204a, by request number
     * @param sign submit, initial, approve or approveForAbsentCommander
     * @param byRadio whose approval to record as given by radio
     * @param sendBack the reason for returning the list
     * @param require the worksheet's numbers, by column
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
            @Nullable Map<String, Attachment> attach,
            @Nullable String sign,
            @Nullable Role byRadio,
            @Nullable String sendBack,
            @Nullable String withdraw,
            @Nullable Map<String, String> require,
            @Nullable Map<Block, String> comment) {}

    static Script load(String story) {
        return BINDER.convertValue(yaml(story), Script.class);
    }

    static Map<Role, Player> cast() {
        return BINDER.convertValue(yaml("cast"), new TypeReference<Map<Role, Player>>() {});
    }

    /** The roster's CSV file, with its days counted from this one. */
    static String roster(String story, LocalDate today) {
        return Pattern.compile("\\{(-?\\d+)}")
                .matcher(resource(story + ".csv"))
                .replaceAll(
                        days -> today.plusDays(Integer.parseInt(days.group(1))).toString());
    }

    private static Object yaml(String name) {
        return new Yaml(new SafeConstructor(new LoaderOptions())).load(resource(name + ".yaml"));
    }

    private static String resource(String name) {
        try (InputStream file = requireNonNull(Script.class.getResourceAsStream(name), name)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
