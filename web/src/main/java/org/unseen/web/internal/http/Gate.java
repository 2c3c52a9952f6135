package org.unseen.web.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Tells the user's page from other sites in the same browser, and from other users of the computer. The secret is in
 * the path and not in a cookie, because a browser would send a cookie to every other port of 127.0.0.1 too.
 */
final class Gate {
    private static final int SECRET_BYTES = 16;

    private final String host;
    private final String home = randomPath();
    private final String ticket = randomPath();
    private final AtomicBoolean ticketIsSpent = new AtomicBoolean();

    Gate(int port) {
        this.host = port == 80 ? "127.0.0.1" : "127.0.0.1:" + port;
    }

    private static String randomPath() {
        byte[] secret = new byte[SECRET_BYTES];
        new SecureRandom().nextBytes(secret);
        return "/" + HexFormat.of().formatHex(secret) + "/";
    }

    private String origin() {
        return "http://" + host;
    }

    String address() {
        return origin() + home;
    }

    String ticketAddress() {
        return origin() + ticket;
    }

    /** Refuses a request that another site made, or that came by a name which another site pointed at this computer. */
    void checkSender(String method, Headers headers) {
        if (!List.of(host).equals(headers.get("Host"))) {
            throw Rejection.forbidden(
                    "Unseen answers only at the address that it printed, which starts with " + origin() + ".");
        }
        // Browsers name the origin of every request but a plain GET.
        List<String> origins = headers.get("Origin");
        boolean isOwn = origins == null ? method.equals("GET") : origins.equals(List.of(origin()));
        // A link from elsewhere, such as a notebook that printed the address, may lead here; nothing may be embedded.
        boolean isEmbeddedElsewhere = !List.of("same-origin", "none")
                        .contains(Objects.requireNonNullElse(headers.getFirst("Sec-Fetch-Site"), "none"))
                && !"document".equals(headers.getFirst("Sec-Fetch-Dest"));
        if (!isOwn || isEmbeddedElsewhere) {
            throw Rejection.forbidden("Unseen answers only its own page.");
        }
    }

    /** True once for the ticket, and ever after false. */
    boolean redeems(String path) {
        return startsWithSecret(path, ticket) && !ticketIsSpent.getAndSet(true);
    }

    /** The secret without its last slash, as someone may copy it. */
    boolean isNearlyHome(String path) {
        return path.length() < home.length() && startsWithSecret(path + "/", home);
    }

    /** What follows the secret in a path. */
    String admit(String path) {
        if (!startsWithSecret(path, home)) {
            throw Rejection.forbidden(
                    "This address lacks the secret, which is new each time Unseen starts. Use the whole address that Unseen printed.");
        }
        return path.substring(home.length());
    }

    /** Takes as long whichever character is wrong. */
    private static boolean startsWithSecret(String path, String secret) {
        String start = path.substring(0, Math.min(path.length(), secret.length()));
        return MessageDigest.isEqual(secret.getBytes(UTF_8), start.getBytes(UTF_8));
    }
}
