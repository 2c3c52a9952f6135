package org.unseen.formats.internal.source.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import org.unseen.formats.Layout;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.file.BuiltInFormat;
import org.unseen.formats.internal.file.Document;

/** MARK's {@code .inp}, and bare histories under {@code --layout histories}. */
public final class MarkFile extends BuiltInFormat {
    private static final int TELLING_LETTERS = 4096;

    public MarkFile() {
        super("mark");
    }

    @Override
    protected boolean recognises(Document file) {
        ReadOptions options = file.reading().options();
        if (!file.isText() || options.has(ReadOption.LAYOUT)) {
            return file.isText() && options.layout() == Layout.HISTORIES && !ListPatterns.fits(file);
        }
        byte[] start = file.firstBytes();
        String text = new String(start, 0, Math.min(start.length, TELLING_LETTERS), ISO_8859_1).stripLeading();
        if (text.startsWith("/*") || text.regionMatches(true, 0, "glabel(", 0, 7) || file.hasExtension(".inp")) {
            return true;
        }
        int end = text.indexOf(';');
        if (end < 0 || !(text.startsWith("0") || text.startsWith("1"))) {
            return false;
        }
        String withNumbers = "(?s)[01]{2,}[ \\t]+(?:-?\\d[-\\d.\\s]*|/\\*.*)(?:/\\*.*)?";
        String alone = "[01]{2,} *; *[\\r\\n][01;\\s]*";
        return text.substring(0, end).matches(withNumbers) || text.matches(alone);
    }

    /** A table of histories under a header has its own format. */
    @Override
    protected boolean yields() {
        return true;
    }

    @Override
    protected Contents read(Document file) throws IOException {
        file.reading().honourLayout(Layout.HISTORIES);
        Statements statements = new Statements(file);
        EncounterHistories histories = new EncounterHistories(file);
        for (List<String> words = statements.next(); words != null; words = statements.next()) {
            histories.add(words, statements.firstComments());
        }
        return histories.finish();
    }
}
