package org.unseen.web.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.unseen.report.internal.Failure;
import org.unseen.web.internal.http.LoopbackServer;
import org.unseen.web.internal.work.Jobs;
import org.unseen.web.internal.work.Uploads;

/** The page, while it is being served. Closing it stops its work and deletes all that was uploaded. */
public final class LocalPage implements AutoCloseable {
    private final CountDownLatch quit = new CountDownLatch(1);
    private final Uploads uploads;
    private final Jobs<JobResult> jobs;
    private final LoopbackServer server;

    private LocalPage(int port, Uploads uploads, CommandLine commandLine, PageChoices first) throws IOException {
        Tasks tasks = new Tasks(commandLine, uploads);
        this.uploads = uploads;
        this.jobs = new Jobs<>(tasks::failed);
        this.server = LoopbackServer.start(port, new Routes(uploads, jobs, tasks, first, quit::countDown));
    }

    /**
     * Starts to serve.
     *
     * @param port 0 for any that is free
     * @param temporary where the private folder for uploads is made
     * @param first what the page starts with
     */
    public static LocalPage open(int port, Path temporary, CommandLine commandLine, PageChoices first) {
        Uploads uploads;
        try {
            uploads = new Uploads(temporary);
        } catch (IOException unwritable) {
            throw Failure.input("Cannot make a temporary folder in " + temporary
                    + ". Name another place with JAVA_OPTS=-Djava.io.tmpdir=FOLDER.");
        }
        try {
            return new LocalPage(port, uploads, commandLine, first);
        } catch (IOException taken) {
            uploads.close();
            throw Failure.input("Cannot listen on port " + port + " of 127.0.0.1: " + taken.getMessage()
                    + ". Without --port, a free one is found.");
        }
    }

    /** With the secret, without which nothing is served. */
    public String address() {
        return server.address();
    }

    /** False if no browser could be started. */
    public boolean showInBrowser() throws InterruptedException {
        return Browser.show(server.ticketAddress());
    }

    /** Returns when the user presses Quit. */
    public void awaitQuit() throws InterruptedException {
        quit.await();
    }

    /** It may be called again, and from any thread. */
    @Override
    public synchronized void close() {
        server.close();
        jobs.close();
        uploads.close();
    }
}
