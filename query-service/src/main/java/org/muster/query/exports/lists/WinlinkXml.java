package org.muster.query.exports.lists;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The attachment that Winlink Express shows as a form: pure ASCII, which every radio mode carries unharmed. */
public final class WinlinkXml {
    /** Winlink Express knows the form by this name. */
    public static final String FILE = "RMS_Express_Form_ICS204_Viewer.xml";

    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private WinlinkXml() {}

    static String of(Map<String, String> variables, Instant now) {
        Map<String, String> parameters = new LinkedHashMap<>();
        parameters.put("xml_file_version", "1.0");
        parameters.put("rms_express_version", "");
        parameters.put("submission_datetime", STAMP.format(now));
        parameters.put("senders_callsign", "");
        parameters.put("grid_square", "");
        parameters.put("display_form", "ICS204_Viewer.html");
        parameters.put("reply_template", "");
        return "<?xml version=\"1.0\"?>\r\n<RMS_Express_Form>\r\n" + section("form_parameters", parameters)
                + section("variables", variables) + "</RMS_Express_Form>\r\n";
    }

    /** Every message has the one name, so each gets a folder. */
    public static byte[] zipped(List<String> messages) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < messages.size(); i++) {
                zip.putNextEntry(new ZipEntry((i + 1) + "-of-" + messages.size() + "/" + FILE));
                zip.write(messages.get(i).getBytes(StandardCharsets.US_ASCII));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static String section(String name, Map<String, String> values) {
        return values.entrySet().stream()
                .map(value -> "    <%1$s>%2$s</%1$s>\r\n".formatted(value.getKey(), escaped(value.getValue())))
                .collect(Collectors.joining("", "  <" + name + ">\r\n", "  </" + name + ">\r\n"));
    }

    /** XML has no way to write U+FFFE or U+FFFF, which are not characters. */
    private static String escaped(String text) {
        return text.codePoints()
                .map(character -> character == 0xFFFE || character == 0xFFFF ? 0xFFFD : character)
                .mapToObj(character -> character < ' ' || character > '~' || "&<>".indexOf(character) >= 0
                        ? "&#" + character + ";"
                        : Character.toString(character))
                .collect(Collectors.joining());
    }
}
