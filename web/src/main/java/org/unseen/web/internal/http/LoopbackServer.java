package org.unseen.web.internal.http;

import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.common.base.Strings;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;

/** Listens on 127.0.0.1 alone, and hands on only the requests that pass the {@link Gate}. */
public final class LoopbackServer implements AutoCloseable {
    /** A browser makes six at a time. One more than this has its connection closed. */
    private static final int MAX_REQUESTS_AT_ONCE = 32;

    private final HttpServer server;
    private final ExecutorService threads = new ThreadPoolExecutor(
            0,
            MAX_REQUESTS_AT_ONCE,
            60,
            SECONDS,
            new SynchronousQueue<>(),
            new ThreadFactoryBuilder()
                    .setDaemon(true)
                    .setNameFormat("unseen-request-%d")
                    .build());
    private final Gate gate;
    private final Handler handler;

    /** Answers requests, on several threads at once. It may throw a {@link Rejection}. */
    public interface Handler {
        Reply answer(PageRequest request) throws IOException, InterruptedException;
    }

    private LoopbackServer(HttpServer server, Handler handler) {
        this.server = server;
        this.gate = new Gate(server.getAddress().getPort());
        this.handler = handler;
    }

    /** Port 0 is any that is free. */
    public static LoopbackServer start(int port, Handler handler) throws IOException {
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        HttpServer server = HttpServer.create(new InetSocketAddress(loopback, port), 0);
        LoopbackServer started = new LoopbackServer(server, handler);
        server.createContext("/", started::serve);
        server.setExecutor(started.threads);
        server.start();
        return started;
    }

    InetSocketAddress socket() {
        return server.getAddress();
    }

    /** With the secret. */
    public String address() {
        return gate.address();
    }

    /** Leads to {@link #address} once. It is for a browser's command line, which the computer's other users can read. */
    public String ticketAddress() {
        return gate.ticketAddress();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            replyTo(exchange).sendTo(exchange);
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private Reply replyTo(HttpExchange exchange) throws InterruptedException {
        try {
            gate.checkSender(exchange.getRequestMethod(), exchange.getRequestHeaders());
            String path = Strings.nullToEmpty(exchange.getRequestURI().getRawPath());
            return gate.redeems(path) || gate.isNearlyHome(path)
                    ? Reply.redirect(gate.address())
                    : handler.answer(new PageRequest(exchange, gate.admit(path)));
        } catch (Rejection rejection) {
            return rejection.reply();
        } catch (IOException | RuntimeException fault) {
            return Reply.sentence(500, "Unseen could not do that: " + fault + ".");
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
