package org.unseen.report.internal.methods;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The works that a text has cited. */
final class Bibliography {
    private static final Pattern AUTHORS_AND_YEAR = Pattern.compile("(.+?),? \\(?(\\d{4}[a-z]?)\\b.*");

    private final SortedSet<String> references = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    /** Lists one or more references, which semicolons part, and gives them as a text cites them: "Chiu et al. 2014". */
    String cite(String citation) {
        List<String> works = Splitter.on(';').trimResults().omitEmptyStrings().splitToList(citation);
        references.addAll(works);
        return String.join(
                "; ", works.stream().map(Bibliography::authorsAndYear).toList());
    }

    private static String authorsAndYear(String reference) {
        Matcher parts = AUTHORS_AND_YEAR.matcher(reference);
        if (!parts.matches()) {
            return reference;
        }
        String authors = parts.group(1);
        int comma = authors.indexOf(',');
        return (comma < 0 ? authors : authors.substring(0, comma) + " et al.") + " " + parts.group(2);
    }

    List<String> references() {
        return List.copyOf(references);
    }
}
