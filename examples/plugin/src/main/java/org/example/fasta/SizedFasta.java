package org.example.fasta;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unseen.formats.SampleFile;
import org.unseen.formats.SampleFormat;
import org.unseen.formats.SampleSink;

/** Dereplicated FASTA, in which a header such as {@code >Uniq1;size=31;} says how often its sequence was read. */
public final class SizedFasta implements SampleFormat {
    private static final Pattern HEADER = Pattern.compile(">([^;]+).*;size=([^;\\s]+).*");

    /** For {@link java.util.ServiceLoader}. */
    public SizedFasta() {}

    @Override
    public String name() {
        return "sized-fasta";
    }

    @Override
    public boolean recognises(SampleFile file) {
        List<String> lines = file.firstLines();
        return !lines.isEmpty() && HEADER.matcher(lines.get(0)).matches();
    }

    @Override
    public void read(SampleFile file, SampleSink samples) throws IOException {
        for (String line = file.nextLine(); line != null; line = file.nextLine()) {
            Matcher header = HEADER.matcher(line);
            if (header.matches()) {
                samples.add(header.group(1), file.count(header.group(2)));
            } else if (line.startsWith(">")) {
                throw file.refusal("the header has no size. Dereplicate the reads with --sizeout.");
            }
        }
    }
}
