package org.unseen.web.internal;

import com.google.common.base.Splitter;
import com.google.common.collect.ListMultimap;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.unseen.web.internal.http.LoopbackServer;
import org.unseen.web.internal.http.PageRequest;
import org.unseen.web.internal.http.Rejection;
import org.unseen.web.internal.http.Reply;
import org.unseen.web.internal.work.Job;
import org.unseen.web.internal.work.Jobs;
import org.unseen.web.internal.work.Uploads;

/** All that the page can ask. It names files and jobs by their numbers, and never by a path. */
final class Routes implements LoopbackServer.Handler {
    private static final Pattern NUMBER = Pattern.compile("(?<=/)\\d{1,9}(?=/|$)");
    private static final Duration BETWEEN_PROGRESS = Duration.ofMillis(250);
    private static final Duration TO_STOP = Duration.ofSeconds(1);
    private static final Reply DONE = Reply.json(Map.of());

    private final Uploads uploads;
    private final Jobs<JobResult> jobs;
    private final Tasks tasks;
    private final Runnable quit;
    private final Reply start;

    Routes(Uploads uploads, Jobs<JobResult> jobs, Tasks tasks, PageChoices first, Runnable quit) {
        this.uploads = uploads;
        this.jobs = jobs;
        this.tasks = tasks;
        this.quit = quit;
        this.start = Reply.json(Map.of(
                "files", first.files().stream().map(file -> lend(uploads, file)).toList(),
                "metadata", first.metadata().map(file -> lend(uploads, file)),
                "options", first.options(),
                "limit", Map.of("bytes", Uploads.MAX_BYTES, "refusal", Uploads.TOO_LARGE)));
    }

    private static Map<String, ?> lend(Uploads uploads, Path file) {
        return Map.of("id", uploads.lend(file), "name", file.toString(), "isLent", true);
    }

    @Override
    public Reply answer(PageRequest request) throws IOException, InterruptedException {
        List<String> parts = Splitter.on('/').splitToList(request.path());
        return switch (request.method() + " " + NUMBER.matcher(request.path()).replaceAll("#")) {
            case "GET " -> Assets.named("index.html");
            case "GET start" -> start;
            case "POST files" -> upload(request);
            case "GET files/#" -> copy(uploads.get(parts.get(1)));
            case "DELETE files/#" -> {
                uploads.remove(parts.get(1));
                yield DONE;
            }
            case "POST readings" -> numbered(jobs.start(tasks.reading(choices(request))));
            case "POST reports" -> numbered(jobs.start(tasks.report(choices(request))));
            case "GET jobs/#" -> watch(jobs.get(parts.get(1)));
            case "DELETE jobs/#" -> cancel(jobs.get(parts.get(1)));
            case "GET jobs/#/report" ->
                jobs.get(parts.get(1)).result().flatMap(JobResult::report).orElseThrow(Routes::nothing);
            case "GET jobs/#/html", "GET jobs/#/xlsx" -> download(jobs.get(parts.get(1)), parts.get(2));
            case "POST quit" -> DONE.then(quit);
            default -> Assets.named(request.method().equals("GET") ? request.path() : "");
        };
    }

    private Reply upload(PageRequest request) throws IOException {
        String name = request.query().get("name").stream().findFirst().orElse("");
        return numbered(uploads.store(name, request.length(), request.body()));
    }

    /** Gives back what the page itself sent, such as pasted cells. */
    private Reply copy(Path file) {
        if (!uploads.isCopy(file)) {
            throw nothing();
        }
        return Reply.download(String.valueOf(file.getFileName()), MoreFiles.asByteSource(file));
    }

    private PageChoices choices(PageRequest request) throws IOException {
        ListMultimap<String, String> form = request.form();
        if (!form.containsKey("file")) {
            throw Rejection.malformed("Choose a file first.");
        }
        return new PageChoices(
                form.get("file").stream().map(uploads::get).toList(),
                form.get("metadata").stream().findFirst().map(uploads::get),
                form.get("option"));
    }

    /** Answers as soon as the job ends, so that quick work does not wait for the next look. */
    private static Reply watch(Job<JobResult> job) throws InterruptedException {
        job.await(BETWEEN_PROGRESS);
        Job.Progress progress = job.progress();
        return Reply.json(Map.of(
                "task", progress.task(),
                "done", progress.done(),
                "cancelled", job.isCancelled(),
                "result", job.result().map(JobResult::fields)));
    }

    /** Waits a little, so that the work which replaces it finds room. */
    private static Reply cancel(Job<JobResult> job) throws InterruptedException {
        job.cancel();
        job.await(TO_STOP);
        return DONE;
    }

    private static Reply download(Job<JobResult> job, String extension) {
        return job.result().map(outcome -> outcome.downloads().get(extension)).orElseThrow(Routes::nothing);
    }

    private static Reply numbered(String id) {
        return Reply.json(Map.of("id", id));
    }

    private static Rejection nothing() {
        return Rejection.notFound("There is nothing at this address.");
    }
}
