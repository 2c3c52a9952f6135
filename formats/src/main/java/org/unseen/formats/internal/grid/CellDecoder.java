package org.unseen.formats.internal.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Arrays;

/**
 * Decodes a cell as UTF-8 or, if it is not that, as Windows-1252. Deciding cell by cell needs no second pass over a
 * stream whose first accent comes late.
 */
public final class CellDecoder {
    private boolean usedCodePage;

    String decode(byte[] bytes, int start, int end) {
        return decodeWithPadding(bytes, start, end).trim();
    }

    public String decodeWithPadding(byte[] bytes, int start, int end) {
        String text = new String(bytes, start, end - start, UTF_8);
        if (text.length() == end - start && text.indexOf('\uFFFD') < 0) {
            return text;
        }
        byte[] encoded = text.getBytes(UTF_8);
        if (!Arrays.equals(encoded, 0, encoded.length, bytes, start, end)) {
            usedCodePage = true;
            text = new String(bytes, start, end - start, Charset.forName("windows-1252"));
        }
        return withoutInvisibleDifferences(text);
    }

    /** Two names that look the same must be the same, or one species is counted as two. */
    private static String withoutInvisibleDifferences(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (char letter : Normalizer.normalize(text, Normalizer.Form.NFC).toCharArray()) {
            if (letter != '\uFEFF' && letter != '\u200B') {
                plain.append(Character.isSpaceChar(letter) ? ' ' : letter);
            }
        }
        return plain.toString();
    }

    public boolean usedCodePage() {
        return usedCodePage;
    }
}
