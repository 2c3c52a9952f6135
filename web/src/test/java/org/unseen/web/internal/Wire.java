package org.unseen.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Requests to a server that a test started, byte for byte: Java's own client will not send a wrong Host or length. */
public final class Wire {
    private final URI home;
    private final Map<String, String> headers = new LinkedHashMap<>();

    public record Response(int status, Map<String, String> headers, String body) {}

    public Wire(String address) {
        this.home = URI.create(address);
        headers.put("Host", home.getAuthority());
        headers.put("Origin", "http://" + home.getAuthority());
    }

    /** An empty value leaves the header out. */
    public Wire with(String header, String value) {
        Wire changed = new Wire(home.toString());
        changed.headers.putAll(headers);
        changed.headers.put(header, value);
        return changed;
    }

    public Response get(String path) throws IOException {
        return send("GET", path, "");
    }

    /** The path follows the secret, unless it starts with a slash. */
    public Response send(String method, String path, String body) throws IOException {
        Map<String, String> all = new LinkedHashMap<>(headers);
        all.putIfAbsent("Content-Length", String.valueOf(body.getBytes(UTF_8).length));
        StringBuilder request =
                new StringBuilder(method + " " + (path.startsWith("/") ? "" : home.getPath()) + path + " HTTP/1.1\r\n");
        all.forEach((header, value) -> request.append(value.isEmpty() ? "" : header + ": " + value + "\r\n"));
        try (Socket socket = new Socket(home.getHost(), home.getPort())) {
            socket.getOutputStream().write((request + "\r\n" + body).getBytes(UTF_8));
            socket.shutdownOutput();
            return read(new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)));
        }
    }

    private static Response read(BufferedReader in) throws IOException {
        int status =
                Integer.parseInt(Splitter.on(' ').splitToList(in.readLine()).get(1));
        Map<String, String> headers = new HashMap<>();
        for (String line = in.readLine(); !line.isEmpty(); line = in.readLine()) {
            List<String> parts = Splitter.on(": ").limit(2).splitToList(line);
            headers.put(parts.get(0).toLowerCase(Locale.ROOT), parts.get(1));
        }
        return new Response(status, headers, String.join("\n", in.lines().toList()));
    }
}
