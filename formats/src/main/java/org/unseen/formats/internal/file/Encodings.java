package org.unseen.formats.internal.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;

/** Brings text into an encoding in which ASCII letters are single bytes, without a byte-order mark. */
final class Encodings {
    private static final String UTF_8_MARK = "\u00EF\u00BB\u00BF";
    private static final int TELLING_BYTES = 512;

    private Encodings() {}

    static Input narrow(Input input, ReadContext reading) throws IOException {
        Charset wide = wideCharset(input);
        if (wide != null) {
            reading.describe(wide.name());
        }
        Input narrow = wide == null ? input : Input.of(new Transcoder(input, wide), null);
        if (narrow.startsWith(UTF_8_MARK)) {
            narrow.skipNBytes(UTF_8_MARK.length());
            return Input.of(narrow, null);
        }
        return narrow;
    }

    private static @Nullable Charset wideCharset(Input input) throws IOException {
        if (input.startsWith("\u00FF\u00FE\0\0")) {
            return Charset.forName("UTF-32LE");
        }
        if (input.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32BE");
        }
        // Without a mark, UTF-16 shows in the zero half of each ASCII letter.
        byte[] start = input.peek(TELLING_BYTES);
        int[] zeros = new int[2];
        for (int at = 0; at < start.length; at++) {
            zeros[at % 2] += start[at] == 0 ? 1 : 0;
        }
        if (input.startsWith("\u00FF\u00FE") || (zeros[0] == 0 && 4 * zeros[1] > start.length)) {
            return UTF_16LE;
        }
        return input.startsWith("\u00FE\u00FF") || (zeros[1] == 0 && 4 * zeros[0] > start.length) ? UTF_16BE : null;
    }

    /** Turns text into UTF-8 as it is read. */
    private static final class Transcoder extends ChunkedStream {
        private final Reader reader;
        private final char[] letters = new char[8192];

        Transcoder(InputStream in, Charset charset) {
            this.reader = new InputStreamReader(in, charset.newDecoder());
        }

        @Override
        byte[] nextChunk() throws IOException {
            try {
                int count = reader.read(letters, 0, letters.length - 1);
                if (count < 0) {
                    return new byte[0];
                }
                if (Character.isHighSurrogate(letters[count - 1])) {
                    letters[count++] = (char) reader.read();
                }
                return new String(letters, 0, count).getBytes(UTF_8);
            } catch (CharacterCodingException e) {
                throw Refusal.damaged("the Unicode text", e);
            }
        }
    }
}
