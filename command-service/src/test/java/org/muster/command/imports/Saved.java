package org.muster.command.imports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Tables as people's programs save them. */
public final class Saved {
    private static final List<String> ENCODINGS = List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");

    private Saved() {}

    /** In any format, encoding and order of columns, with a title and empty rows, and the first row's headings in any case. */
    public static byte[] anyhow(List<List<String>> table, Random random) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, table.get(0).size()).boxed().toList());
        Collections.shuffle(order, random);
        UnaryOperator<String> style = pick(
                random,
                List.of(
                        text -> text,
                        text -> text.toUpperCase(Locale.ROOT),
                        text -> " " + text.replace(" ", "\u00a0 ")));
        List<List<String>> lines = new ArrayList<>(pick(
                random,
                List.<List<List<String>>>of(
                        List.of(),
                        List.of(List.of("Resources")),
                        List.of(List.of("Cedar Fire, day 3; check-in"), List.of()))));
        for (int row = 0; row < table.size(); row++) {
            lines.add(order.stream()
                    .map(table.get(row)::get)
                    .map(row == 0 ? style : UnaryOperator.identity())
                    .toList());
            lines.addAll(pick(
                    random,
                    List.<List<List<String>>>of(
                            List.of(), List.of(List.of()), List.of(Collections.nCopies(order.size(), "")))));
        }
        return switch (random.nextInt(8)) {
            case 0 -> workbook(new XSSFWorkbook(), book -> fill(book.createSheet(), lines));
            case 1 -> workbook(new HSSFWorkbook(), book -> fill(book.createSheet(), lines));
            default -> text(lines, random);
        };
    }

    public static byte[] workbook(Workbook empty, Consumer<Workbook> filling) {
        try (empty) {
            filling.accept(empty);
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            empty.write(file);
            return file.toByteArray();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** As typing would: what looks like a number becomes one. */
    public static void fill(Sheet sheet, List<List<String>> lines) {
        for (int line = 0; line < lines.size(); line++) {
            Row row = sheet.createRow(line);
            for (int column = 0; column < lines.get(line).size(); column++) {
                String text = lines.get(line).get(column);
                if (text.matches("[0-9]+(\\.[0-9]+)?")) {
                    row.createCell(column).setCellValue(Double.parseDouble(text));
                } else if (!text.isEmpty()) {
                    row.createCell(column).setCellValue(text);
                }
            }
        }
    }

    /** A zip with each entry's content changed, each character standing for a byte. */
    public static byte[] repacked(byte[] zip, BinaryOperator<String> byNameAndContent) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip));
                ZipOutputStream out = new ZipOutputStream(file)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(byNameAndContent
                        .apply(entry.getName(), new String(in.readAllBytes(), ISO_8859_1))
                        .getBytes(ISO_8859_1));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return file.toByteArray();
    }

    /** With a few bytes changed, moved or cut off. A zip is mostly changed inside, where its checksums hide nothing. */
    public static byte[] mutated(byte[] file, Random random) {
        if (file[0] == 'P' && file[1] == 'K' && random.nextInt(4) > 0) {
            return repacked(
                    file,
                    (name, content) -> random.nextInt(name.contains("sheet") ? 2 : 8) > 0
                            ? content
                            : new String(scrambled(content.getBytes(ISO_8859_1), random), ISO_8859_1));
        }
        return scrambled(file, random);
    }

    public static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static byte[] scrambled(byte[] original, Random random) {
        byte[] file = original.clone();
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            int at = random.nextInt(file.length);
            switch (random.nextInt(6)) {
                case 0 -> file = Arrays.copyOf(file, at + 1);
                case 1 -> file[at] = (byte) random.nextInt(256);
                case 2 -> System.arraycopy(file, at, file, at / 2, Math.min(40, file.length - at));
                default -> file[at] = (byte) "\"<>&,;\n\0.-1".charAt(random.nextInt(11));
            }
        }
        return file;
    }

    private static byte[] text(List<List<String>> lines, Random random) {
        String separator = pick(random, List.of(",", ";", "\t"));
        boolean quoteAll = random.nextBoolean();
        String text = lines.stream()
                .map(line -> line.stream()
                        .map(cell -> quoted(cell, separator, quoteAll))
                        .collect(joining(separator)))
                .collect(joining(
                        "\n", pick(random, List.of("", "sep=" + separator + "\n")), pick(random, List.of("", "\n"))));
        String encoding = pick(random, ENCODINGS);
        String mark = encoding.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "";
        return (mark + text)
                .replace("\n", pick(random, List.of("\n", "\r\n", "\r")))
                .getBytes(Charset.forName(encoding));
    }

    private static String quoted(String cell, String separator, boolean always) {
        return always || cell.contains(separator) || cell.contains("\"") || cell.contains("\n")
                ? '"' + cell.replace("\"", "\"\"") + '"'
                : cell;
    }
}
