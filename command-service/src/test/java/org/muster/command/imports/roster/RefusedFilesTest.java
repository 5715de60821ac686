package org.muster.command.imports.roster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.muster.domain.Story.refusalOf;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.muster.command.imports.ImportLimits;
import org.muster.command.imports.Upload;
import org.muster.command.imports.table.Choices;
import org.muster.domain.form.Form;
import org.muster.domain.refusal.Refusal;

class RefusedFilesTest {
    private static final String ENGINE = Imported.request("E-1", "Engine 1", "ENG6", "Equipment");

    /** Each character of a file stands for one byte. */
    static Stream<Arguments> files() {
        return Stream.of(
                arguments("empty-file {}", ""),
                arguments("empty-file {}", "\u00ef\u00bb\u00bf \r\n"),
                arguments("damaged-file {kind=XLSX}", "PK\3\4....xl/workbook.xml"),
                arguments("unsupported-file {kind=DOCX}", "PK\3\4....word/document.xml"),
                arguments("damaged-file {kind=XLS}", "\u00d0\u00cf\u0011\u00e0"),
                arguments("unsupported-file {kind=PDF}", "%PDF-1.7\nName\n"),
                arguments("unsupported-file {kind=HTML}", "<!DOCTYPE html><html>"),
                arguments("unsupported-file {kind=JSON}", "[{\"name\": \"Engine 1\"}]"),
                arguments("binary-file {}", "\177ELF\2\1\1\0\0\0\0\0\0\0\0\0"),
                arguments("damaged-text {line=3, encoding=UTF-8}", "Name\nPe\u00c3\u00b1a Mu\u00c3\u00b1oz\nJos\u00e9"),
                arguments("broken-xml {line=2}", Imported.iroc(ENGINE).substring(0, 200)),
                arguments("broken-xml {line=1}", "<a>".repeat(100) + "</a>".repeat(100)),
                arguments("xml-with-doctype {}", "<!DOCTYPE d [<!ENTITY e \"x\">]>" + Imported.iroc(ENGINE)),
                arguments("not-an-iroc-export {}", "<?xml version=\"1.0\"?><RMS_Express_Form/>"),
                arguments("unclosed-quote {line=3}", "Name,Leader\nA,B\n\"C,D\nE,F\n"),
                arguments("unclosed-quote {line=2}", "Name,Leader\n\"A,B\nC,D\n\"E\",F\n"),
                arguments("unclosed-quote {line=1}", "\"Name,Leader\nA,B\n"),
                arguments("file-row-too-long {line=2, limit=500000}", "Name,Leader\n" + ",".repeat(600_000)),
                arguments("no-known-heading {}", "Engine 1,Vega,4\nEngine 2,Ito,3\n"),
                arguments("radio-plan-as-roster {}", "Location,Name,Frequency,Duplex\n1,CALL,146.52,\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void a_file_that_cannot_be_read_is_refused_with_its_cause(String expected, String file) {
        Refusal refusal = refusalOf(() -> Imported.from(file.getBytes(ISO_8859_1), Form.FEMA));

        assertThat(refusal.code() + " " + refusal.args()).isEqualTo(expected);
    }

    @Test
    void a_file_may_reach_the_limits_but_not_pass_them() {
        byte[] csv = "Name\nA\n\nB\n".getBytes(UTF_8);
        byte[] xml = Imported.iroc(ENGINE, ENGINE).getBytes(UTF_8);

        assertThat(read(csv, csv.length, 2).command("").rows()).hasSize(2);
        assertThat(refusalOf(() -> read(csv, csv.length - 1, 2)).code()).isEqualTo("file-too-large");
        assertThat(refusalOf(() -> read(csv, csv.length, 1)).code()).isEqualTo("too-many-file-rows");
        assertThat(refusalOf(() -> read(xml, xml.length, 1)).code()).isEqualTo("too-many-file-rows");
    }

    private static RosterFile read(byte[] file, int bytes, int rows) {
        return Imported.READER.read(new Upload(file, new ImportLimits(bytes, rows)), Choices.NONE, Form.FEMA);
    }
}
