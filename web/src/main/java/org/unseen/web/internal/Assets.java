package org.unseen.web.internal;

import com.google.common.io.Files;
import com.google.common.io.Resources;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.unseen.web.internal.http.Rejection;
import org.unseen.web.internal.http.Reply;

/** The page's own files and its examples. Only those listed here are ever looked up. */
final class Assets {
    /** Nothing inline, nothing from elsewhere, and no way for a string to become markup. */
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; frame-src 'self'; form-action 'none'; base-uri 'none'; frame-ancestors 'none';"
            + " require-trusted-types-for 'script'; trusted-types 'none'";

    private static final Set<String> PAGE = Set.of(
            "index.html",
            "page.css",
            "icon.svg",
            "main.js",
            "choices.js",
            "data.js",
            "dom.js",
            "fields.js",
            "grid.js",
            "phrases.js",
            "reading.js",
            "report.js",
            "server.js",
            "status.js");
    private static final Set<String> EXAMPLES = Set.of(
            "examples/two-woods.csv", "examples/rabbits.csv", "examples/ants-two-methods.csv", "examples/parcelas.csv");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml", "csv", "text/csv");

    private Assets() {}

    static Reply named(String name) {
        if (!PAGE.contains(name) && !EXAMPLES.contains(name)) {
            throw Rejection.notFound("There is nothing at this address.");
        }
        String resource = PAGE.contains(name) ? "page/" + name : name;
        return Reply.text(
                        Objects.requireNonNull(TYPES.get(Files.getFileExtension(name))),
                        Resources.asByteSource(Resources.getResource(Assets.class, resource)))
                .under(POLICY);
    }
}
