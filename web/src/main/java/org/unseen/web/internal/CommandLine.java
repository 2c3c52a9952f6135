package org.unseen.web.internal;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.unseen.Estimators;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.report.internal.html.Report;

/**
 * The {@code report} command, as the page runs it. Each method refuses any option that the page has no business giving,
 * such as one that names a path.
 */
public interface CommandLine {
    Estimators registry();

    /** The command's first step alone. */
    Dataset read(PageChoices choices) throws InputException;

    Report report(PageChoices choices, ObjDoubleConsumer<String> progress) throws InputException;

    /** What a user would type to write {@link #report} to a file, from the program's name on, unquoted. */
    List<String> words(PageChoices choices, String output);
}
