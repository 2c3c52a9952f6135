package org.unseen.web.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.primitives.Longs;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.util.List;

/** A request that has passed the gate. Its path is what follows the secret, and is only ever compared with names. */
public final class PageRequest {
    private static final int MAX_FORM_BYTES = 1 << 20;

    private final HttpExchange exchange;
    private final String path;

    PageRequest(HttpExchange exchange, String path) {
        this.exchange = exchange;
        this.path = path;
    }

    public String method() {
        return exchange.getRequestMethod();
    }

    public String path() {
        return path;
    }

    public ImmutableListMultimap<String, String> query() {
        return fields(Strings.nullToEmpty(exchange.getRequestURI().getRawQuery()));
    }

    /** The size of the body. It must be stated, so that too large a one is refused before any of it is read. */
    public long length() {
        Long length =
                Longs.tryParse(Strings.nullToEmpty(exchange.getRequestHeaders().getFirst("Content-Length")));
        if (length == null || length < 0 || exchange.getRequestHeaders().containsKey("Transfer-Encoding")) {
            throw Rejection.malformed("The request does not say how long it is.");
        }
        return length;
    }

    public InputStream body() {
        return exchange.getRequestBody();
    }

    public ImmutableListMultimap<String, String> form() throws IOException {
        if (length() > MAX_FORM_BYTES) {
            throw Rejection.tooLarge("The choices come to more than 1 MB.");
        }
        return fields(new String(body().readNBytes(MAX_FORM_BYTES), UTF_8));
    }

    private static ImmutableListMultimap<String, String> fields(String encoded) {
        ImmutableListMultimap.Builder<String, String> fields = ImmutableListMultimap.builder();
        for (String field : Splitter.on('&').omitEmptyStrings().split(encoded)) {
            List<String> parts = Splitter.on('=').limit(2).splitToList(field);
            try {
                fields.put(parts.get(0), parts.size() == 1 ? "" : URLDecoder.decode(parts.get(1), UTF_8));
            } catch (IllegalArgumentException badEscape) {
                throw Rejection.malformed("The request is not encoded as a form.");
            }
        }
        return fields.build();
    }
}
