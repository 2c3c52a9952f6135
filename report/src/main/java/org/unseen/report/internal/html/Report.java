package org.unseen.report.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import org.unseen.Estimators;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.report.internal.analysis.Analysis;
import org.unseen.report.internal.analysis.ComparisonDesign;
import org.unseen.report.internal.analysis.Grouping;
import org.unseen.report.internal.analysis.Settings;
import org.unseen.report.internal.methods.Methods;
import org.unseen.report.internal.output.Cell;
import org.unseen.report.internal.output.Table;
import org.unseen.report.internal.output.Xlsx;
import org.unseen.report.internal.plot.Figure;

/** All that applies to a dataset, as one page that loads nothing, and as that page's figures and tables. */
public final class Report {
    private static final String STYLE = resource("report.css");
    private static final String SCRIPT = resource("report.js");

    /** The page's content security policy, which allows its own style sheet and script and nothing else. */
    public static final String POLICY = "default-src 'none'; style-src '" + hash(STYLE) + "'; script-src '"
            + hash(SCRIPT) + "'; img-src blob:; base-uri 'none'; form-action 'none'";

    /**
     * What the user asked to see.
     *
     * @param source what to call the data, such as their file's name
     * @param estimators of richness; empty for the default panel
     * @param design where and how to compare the samples; empty if they cannot be
     * @param pooledBy the column by which the file's own samples were pooled
     * @param isCombined whether the samples are subsamples of one assemblage, whose total is wanted
     */
    public record Choices(
            String source,
            List<String> estimators,
            Optional<ComparisonDesign> design,
            Grouping groups,
            Optional<String> pooledBy,
            boolean isCombined) {}

    private final String title;
    private final Findings findings;
    private final Methods.Account methods;
    private final Html body;

    private Report(String title, Findings findings, Methods.Account methods, Html body) {
        this.title = title;
        this.findings = findings;
        this.methods = methods;
        this.body = body;
    }

    /**
     * Does all the work. Interrupting the thread ends it with a {@link java.util.concurrent.CancellationException}.
     *
     * @param progress told what is being done, and how much of that is finished
     */
    public static Report of(
            Dataset data, Choices choices, Estimators registry, Settings settings, ObjDoubleConsumer<String> progress)
            throws InputException {
        Analysis analysis = Analysis.of(registry, settings, progress);
        Findings findings = Findings.of(data, analysis, settings, choices);
        Methods methods = new Methods(settings).data(data, choices.groups, choices.pooledBy);
        findings.describeIn(methods);
        Methods.Account account = methods.finish();
        progress.accept("figures", 0);
        Html body = new ReportBody(data, choices, findings, settings.confidence()).write(account);
        return new Report("Species in " + choices.source, findings, account, body);
    }

    public Findings findings() {
        return findings;
    }

    public Methods.Account methods() {
        return methods;
    }

    /** The page's figures in its order, by the names under which it saves them. */
    public Map<String, Figure> figures() {
        return body.figures();
    }

    /** The page's tables at full precision, likewise. */
    public Map<String, Table> tables() {
        return body.tables();
    }

    /** Writes a sheet for each table, and one for the methods. */
    public void writeWorkbook(OutputStream out) throws IOException {
        Table paragraphs = Table.of("methods");
        methods.lines().forEach(line -> paragraphs.add(Cell.of(line)));
        Map<String, Table> sheets = new LinkedHashMap<>(tables());
        sheets.put("methods", paragraphs);
        Xlsx.write(sheets, out);
    }

    public String html() {
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="%1$s">
                <title>%2$s</title>
                <style>%3$s</style>
                </head>
                <body>
                <main>
                <h1>%2$s</h1>
                %4$s</main>
                <script>%5$s</script>
                </body>
                </html>
                """.formatted(POLICY, Html.escape(title), STYLE, body, SCRIPT);
    }

    /** A browser hashes inline text after it has made each line end in a line feed alone. */
    private static String resource(String name) {
        try {
            return Resources.toString(Resources.getResource(Report.class, name), UTF_8)
                    .replace("\r\n", "\n");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static String hash(String text) {
        return "sha256-"
                + Base64.getEncoder()
                        .encodeToString(Hashing.sha256().hashString(text, UTF_8).asBytes());
    }
}
