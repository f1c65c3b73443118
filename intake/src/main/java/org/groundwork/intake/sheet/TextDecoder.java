package org.groundwork.intake.sheet;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.groundwork.geotech.text.InputException;
import org.jspecify.annotations.Nullable;

/** Turns bytes into text with LF line ends: UTF-8, UTF-16, GB18030 or Windows-1252, by its mark or by what fits. */
final class TextDecoder {

    private TextDecoder() {}

    static String decode(byte[] bytes) {
        String text = characters(bytes);
        if (text == null) {
            throw new InputException(
                    "文件已损坏或混用了多种编码：请另存为 UTF-8", "the file is damaged or mixes encodings: save it as UTF-8");
        }
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
            end--;
        }
        text = text.substring(0, end).replace("\uFEFF", "").replace("\r\r\n", "\n");
        if (text.chars().anyMatch(c -> c < '\t' || (c > '\r' && c < ' '))) {
            throw new InputException(
                    "这不是文本或 Excel 文件：可读取 CSV、TSV、XLSX、XLS、AGS4 和理正接口文件",
                    "this is neither text nor a workbook: CSV, TSV, XLSX, XLS, AGS4 and 理正 interface text can be read");
        }
        if (text.isBlank()) {
            throw new InputException("文件是空的", "the file is empty");
        }
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    static boolean starts(byte[] bytes, int... mark) {
        return bytes.length >= mark.length
                && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 0xFF) == mark[i]);
    }

    private static @Nullable String characters(byte[] bytes) {
        if (starts(bytes, 0xFF, 0xFE, 0, 0) || starts(bytes, 0, 0, 0xFE, 0xFF)) {
            return strictly(bytes, Charset.forName("UTF-32"));
        }
        if (starts(bytes, 0xFF, 0xFE) || starts(bytes, 0xFE, 0xFF)) {
            return strictly(bytes, StandardCharsets.UTF_16);
        }
        int[] zeros = new int[2];
        int seen = Math.min(bytes.length, 4096);
        for (int i = 0; i < seen; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[1] - zeros[0]) > seen / 16) {
            return strictly(bytes, zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        String utf8 = strictly(bytes, StandardCharsets.UTF_8);
        if (utf8 != null || starts(bytes, 0xEF, 0xBB, 0xBF) || mostlyUtf8(bytes)) {
            return utf8;
        }
        return highBytesComeInPairs(bytes)
                ? strictly(bytes, Charset.forName("GB18030"))
                : new String(bytes, Charset.forName("windows-1252"));
    }

    /** Chinese in UTF-8 with a few broken bytes could pass for GB18030, and come out as other characters. */
    private static boolean mostlyUtf8(byte[] bytes) {
        String loose = new String(bytes, StandardCharsets.UTF_8);
        long broken = loose.chars().filter(c -> c == 0xFFFD).count();
        return loose.chars().filter(c -> c >= 0x800 && c != 0xFFFD).count() > broken;
    }

    /** Common Chinese characters are two high bytes; a Western sign or accent is one, among ASCII. */
    private static boolean highBytesComeInPairs(byte[] bytes) {
        int balance = 0;
        int i = 0;
        while (i < bytes.length) {
            boolean pair = bytes[i] < 0 && i + 1 < bytes.length && bytes[i + 1] < 0;
            if (bytes[i] < 0) {
                balance += pair ? 2 : -1;
            }
            i += pair ? 2 : 1;
        }
        return balance > 0;
    }

    private static @Nullable String strictly(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }
}
