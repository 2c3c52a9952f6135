package org.unseen.web.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import com.google.common.io.ByteSource;
import com.google.common.net.PercentEscaper;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.Map;

/** An answer to a request. Unless it is given a policy, a browser may do nothing with it but show it. */
public final class Reply {
    private static final String POLICY = "Content-Security-Policy";
    private static final String TYPE = "Content-Type";
    private static final Map<String, String> SAFEGUARDS = Map.ofEntries(
            Map.entry(POLICY, "default-src 'none'; frame-ancestors 'none'; sandbox allow-downloads"),
            Map.entry("X-Content-Type-Options", "nosniff"),
            Map.entry("Referrer-Policy", "same-origin"),
            Map.entry("Cross-Origin-Resource-Policy", "same-origin"),
            Map.entry("Cross-Origin-Opener-Policy", "same-origin"),
            Map.entry("Cache-Control", "no-store"));

    private final int status;
    private final Map<String, String> headers;
    private final ByteSource body;
    private final Runnable afterwards;

    private Reply(int status, Map<String, String> headers, ByteSource body) {
        this(status, headers, body, () -> {});
    }

    private Reply(int status, Map<String, String> headers, ByteSource body, Runnable afterwards) {
        this.afterwards = afterwards;
        this.status = status;
        this.headers = headers;
        this.body = body;
    }

    public static Reply text(String type, ByteSource body) {
        return new Reply(200, SAFEGUARDS, body).with(TYPE, type + "; charset=utf-8");
    }

    public static Reply json(Map<String, ?> fields) {
        return text("application/json", ByteSource.wrap(JsonBytes.of(fields)));
    }

    public static Reply download(String name, ByteSource body) {
        return new Reply(200, SAFEGUARDS, body)
                .with(TYPE, "application/octet-stream")
                .with(
                        "Content-Disposition",
                        "attachment; filename*=UTF-8''" + new PercentEscaper("-_.", false).escape(name));
    }

    static Reply sentence(int status, String sentence) {
        return new Reply(status, SAFEGUARDS, ByteSource.wrap(sentence.getBytes(UTF_8)))
                .with(TYPE, "text/plain; charset=utf-8");
    }

    static Reply redirect(String address) {
        return sentence(303, address).with("Location", address);
    }

    public Reply under(String contentSecurityPolicy) {
        return with(POLICY, contentSecurityPolicy);
    }

    /** With something to do once it has been sent. */
    public Reply then(Runnable action) {
        return new Reply(status, headers, body, action);
    }

    private Reply with(String header, String value) {
        return new Reply(
                status,
                ImmutableMap.<String, String>builder()
                        .putAll(headers)
                        .put(header, value)
                        .buildKeepingLast(),
                body,
                afterwards);
    }

    void sendTo(HttpExchange exchange) throws IOException {
        headers.forEach(exchange.getResponseHeaders()::set);
        long size = exchange.getRequestMethod().equals("HEAD") ? 0 : body.size();
        exchange.sendResponseHeaders(status, size == 0 ? -1 : size);
        if (size > 0) {
            body.copyTo(exchange.getResponseBody());
            // Closing first reads what is left of the request, and a refusal must not wait for that.
            exchange.getResponseBody().flush();
        }
        exchange.close();
        afterwards.run();
    }
}
