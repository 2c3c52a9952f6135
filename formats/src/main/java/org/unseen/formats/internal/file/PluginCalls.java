package org.unseen.formats.internal.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.unseen.formats.Layout;
import org.unseen.formats.SampleFormat;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.counts.Frequencies;
import org.unseen.internal.Faults;

/** Calls a format that is written against the public interfaces alone, so that its faults are named and spoil no other file. */
final class PluginCalls {
    private PluginCalls() {}

    static boolean recognises(SampleFormat format, Document file) {
        return Faults.contain(() -> format.recognises(file), fault -> {
            file.reading().warnOnce("Skipped " + failure(format, fault) + " while it looked at the file.");
            return false;
        });
    }

    static Contents read(SampleFormat format, Document file) {
        Object outcome = Faults.contain(
                () -> contentsOrRefusal(format, file),
                fault -> file.refusal("it was given to " + failure(format, fault) + ". Tell the format's author."));
        if (outcome instanceof Refusal refusal) {
            throw refusal;
        }
        file.reading().honourLayout(outcome instanceof Frequencies ? Layout.FREQUENCIES : Layout.RECORDS);
        return (Contents) outcome;
    }

    /** A refusal is no fault of the format's. */
    private static Object contentsOrRefusal(SampleFormat format, Document file) {
        try {
            Collector collector = new Collector(file);
            format.read(file, collector);
            return collector.contents();
        } catch (Refusal refusal) {
            return refusal;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String failure(SampleFormat format, String fault) {
        return "the format " + format.getClass().getName() + ", which failed ("
                + fault.lines().findFirst().orElse("") + ")";
    }
}
