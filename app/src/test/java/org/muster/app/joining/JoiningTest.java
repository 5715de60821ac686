package org.muster.app.joining;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JoiningTest {
    private static final URI EVERYWHERE = URI.create("http://0.0.0.0:8204");
    private static final List<Lan.Link> LAPTOP = List.of(
            link("lo", "127.0.0.1"),
            link("docker0", "172.17.0.1"),
            link("wlan0", "fe80::1"),
            link("wlan0", "192.168.1.20"));

    private static Lan.Link link(String name, String address) {
        return new Lan.Link(name, new InetSocketAddress(address, 0).getAddress());
    }

    /** Paints the lines as a terminal would, with a cell twice as tall as it is wide, and reads the picture. */
    private static String scan(List<String> lines, boolean darkTheme) throws ReaderException {
        int scale = 4;
        int side = 120 * scale;
        int paper = darkTheme ? 0x000000 : 0xFFFFFF;
        int[] pixels = new int[side * side];
        Arrays.fill(pixels, paper);
        for (int row = 0; row < lines.size(); row++) {
            int ink = paper ^ 0xFFFFFF;
            int ground = paper;
            int column = 0;
            Matcher part = Pattern.compile("\033\\[([0-9;]*)m|.").matcher(lines.get(row));
            while (part.find()) {
                if (part.group(1) != null) {
                    ink = colour(part.group(1), "38", ink);
                    ground = colour(part.group(1), "48", ground);
                    continue;
                }
                for (int y = 0; y < 2 * scale; y++) {
                    int start = (row * 2 * scale + y) * side + column * scale;
                    boolean inked = (y < scale ? "█▀" : "█▄").contains(part.group());
                    Arrays.fill(pixels, start, start + scale, inked ? ink : ground);
                }
                column++;
            }
        }
        return new QRCodeReader()
                .decode(new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(side, side, pixels))))
                .getText();
    }

    private static int colour(String codes, String layer, int otherwise) {
        if (codes.contains(layer + ";5;231")) {
            return 0xFFFFFF;
        }
        return codes.contains(layer + ";5;16") ? 0x000000 : otherwise;
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-8,false", "US-ASCII,true", "US-ASCII,false"})
    void the_code_scans_as_the_address_on_the_wifi_in_any_terminal(Charset terminal, boolean dark)
            throws ReaderException {
        List<String> lines = new Joining(EVERYWHERE, null, () -> LAPTOP).announcement(terminal);

        assertThat(scan(lines, dark)).isEqualTo("http://192.168.1.20:8204");
        assertThat(lines)
                .allMatch(terminal.newEncoder()::canEncode)
                .endsWith(
                        "To join, scan the code or open http://192.168.1.20:8204",
                        "On another of this machine's networks: http://172.17.0.1:8204",
                        "Muster is ready at http://0.0.0.0:8204");
    }

    @Test
    void a_link_has_an_address_that_others_can_open() {
        assertThat(new Joining(EVERYWHERE, null, () -> LAPTOP).link("/setup#s"))
                .hasToString("http://192.168.1.20:8204/setup#s");
    }

    @Test
    void the_public_url_wins() throws ReaderException {
        Joining joining = new Joining(EVERYWHERE, URI.create("https://muster.example.org"), () -> LAPTOP);

        assertThat(scan(joining.announcement(UTF_8), true)).isEqualTo("https://muster.example.org");
        assertThat(joining.link("/setup#s")).hasToString("https://muster.example.org/setup#s");
    }

    @Test
    void a_printed_code_leads_to_the_public_address_or_else_the_way_its_printer_came_unless_that_was_localhost() {
        URI published = URI.create("https://muster.example.org");
        Supplier<List<Lan.Link>> laptop = () -> LAPTOP;

        assertThat(Joining.forOthers(URI.create("http://plans.lan:8204/"), EVERYWHERE, published, laptop))
                .hasToString("https://muster.example.org/");
        assertThat(Joining.forOthers(URI.create("http://plans.lan:8204/"), EVERYWHERE, null, laptop))
                .hasToString("http://plans.lan:8204/");
        assertThat(Joining.forOthers(URI.create("http://localhost:8204/"), EVERYWHERE, null, laptop))
                .hasToString("http://192.168.1.20:8204/");
    }

    @Test
    void a_machine_on_no_network_says_so_and_links_to_itself() {
        Joining joining = new Joining(EVERYWHERE, null, () -> LAPTOP.subList(0, 1));

        assertThat(joining.announcement(UTF_8)).hasSize(2).first().asString().contains("no network");
        assertThat(joining.link("/setup#s")).hasToString("http://127.0.0.1:8204/setup#s");
    }

    @Test
    void a_server_that_nobody_can_join_prints_no_code() {
        assertThat(new Joining(URI.create("http://[::1]:8204"), null, Lan::links).announcement(UTF_8))
                .containsExactly("Muster is ready at http://[::1]:8204");
    }
}
