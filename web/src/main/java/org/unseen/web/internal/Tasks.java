package org.unseen.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.unseen.formats.InputException;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.html.Report;
import org.unseen.web.internal.http.Reply;
import org.unseen.web.internal.work.Job;
import org.unseen.web.internal.work.Uploads;

/** The two kinds of job, which the command line does and this puts in the page's terms. */
record Tasks(CommandLine commandLine, Uploads uploads) {
    Job.Work<JobResult> reading(PageChoices choices) {
        ReadingFields fields = new ReadingFields(commandLine.registry(), uploads::withoutFolders);
        return progress -> {
            try {
                return JobResult.of(fields.of(commandLine.read(choices)));
            } catch (InputException refusal) {
                return JobResult.of(fields.of(refusal));
            }
        };
    }

    Job.Work<JobResult> report(PageChoices choices) {
        return progress -> {
            Report report = commandLine.report(choices, progress);
            ByteSource html =
                    ByteSource.wrap(uploads.withoutFolders(report.html()).getBytes(UTF_8));
            ByteArrayOutputStream workbook = new ByteArrayOutputStream();
            report.writeWorkbook(workbook);

            String stem = choices.files().size() == 1
                    ? MoreFiles.getNameWithoutExtension(choices.files().get(0))
                    : "unseen";
            String name = stem + "-report";
            Shell shell = Shell.ofThisSystem();
            String command = shell.line(commandLine.words(choices.withPaths(this::asTheUserHasIt), name + ".html"));
            return new JobResult(
                    Map.of("command", command, "shell", shell.title()),
                    Optional.of(Reply.text("text/html", html).under(Report.POLICY + "; frame-ancestors 'self'")),
                    Map.of(
                            "html", Reply.download(name + ".html", html),
                            "xlsx", Reply.download(name + ".xlsx", ByteSource.wrap(workbook.toByteArray()))));
        };
    }

    /** A browser does not say where a file came from, so the command is for the folder that holds it. */
    private Path asTheUserHasIt(Path file) {
        if (!uploads.isCopy(file)) {
            return file;
        }
        String name = String.valueOf(file.getFileName());
        return name.startsWith("-") ? Path.of(".", name) : Path.of(name);
    }

    JobResult failed(Throwable fault) {
        return JobResult.of(
                Map.of("problem", uploads.withoutFolders(Failure.of(fault).sentence())));
    }
}
