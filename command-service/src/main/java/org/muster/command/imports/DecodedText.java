package org.muster.command.imports;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.muster.domain.input.PlainText;

/** A file's text. This is the one place where bytes become characters, whatever an XML declaration claims. */
public record DecodedText(String text, Charset encoding) {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final String MARK = "\uFEFF";
    private static final char UNDECODABLE = '\uFFFD';
    private static final int SAMPLE = 4096;

    public static DecodedText of(byte[] file) {
        Charset encoding = marked(file).or(() -> unmarkedUtf16(file)).orElseGet(() -> utf8OrWindows(file));
        String text = new String(file, encoding);
        if (isBinary(text)) {
            throw FileFault.BINARY_FILE.refuse();
        }
        int damage = text.indexOf(UNDECODABLE);
        if (damage >= 0 && !isValid(file, encoding)) {
            throw FileFault.DAMAGED_TEXT.refuse(
                    text.substring(0, damage + 1).lines().count(), encoding.name());
        }
        if (PlainText.isBlank(text)) {
            throw FileFault.EMPTY_FILE.refuse();
        }
        return new DecodedText(text.startsWith(MARK) ? text.substring(1) : text, encoding);
    }

    private static Optional<Charset> marked(byte[] file) {
        return Stream.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE)
                .filter(encoding -> {
                    byte[] mark = MARK.getBytes(encoding);
                    return Arrays.equals(file, 0, Math.min(file.length, mark.length), mark, 0, mark.length);
                })
                .findFirst();
    }

    /** In UTF-16, every digit, separator and Latin letter has a zero byte, and always on the same side. */
    private static Optional<Charset> unmarkedUtf16(byte[] file) {
        int length = Math.min(file.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += file[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= length / 16) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
    }

    /** Windows-1252 is seldom valid UTF-8 by chance, so a file that mostly is, is UTF-8 with some damage. */
    private static Charset utf8OrWindows(byte[] file) {
        if (isValid(file, UTF_8)) {
            return UTF_8;
        }
        int balance = new String(file, UTF_8)
                .chars()
                .filter(character -> character > 0x7f)
                .map(character -> character == UNDECODABLE ? -1 : 1)
                .sum();
        return balance > 0 ? UTF_8 : WINDOWS_1252;
    }

    /** A piece at a time, since the whole would take twice the file's size. */
    private static boolean isValid(byte[] file, Charset encoding) {
        try (Reader text = new InputStreamReader(new ByteArrayInputStream(file), encoding.newDecoder())) {
            text.transferTo(Writer.nullWriter());
            return true;
        } catch (IOException invalid) {
            return false;
        }
    }

    /** Text may have a stray control character, but not one in every fifty. */
    private static boolean isBinary(String text) {
        long controls = text.chars()
                .limit(SAMPLE)
                .filter(character -> character < ' ' && !Character.isWhitespace(character))
                .count();
        return controls > 1 + Math.min(text.length(), SAMPLE) / 50;
    }
}
