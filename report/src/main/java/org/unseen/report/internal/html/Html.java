package org.unseen.report.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.html.HtmlEscapers;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unseen.Note;
import org.unseen.report.internal.drawing.Svg;
import org.unseen.report.internal.output.Delimited;
import org.unseen.report.internal.output.Table;
import org.unseen.report.internal.plot.Figure;
import org.unseen.report.internal.plot.PageSetup;
import org.unseen.report.internal.text.DisplayTable;
import org.unseen.report.internal.text.Page;
import org.unseen.report.internal.text.Words;

/** The body of a web page. Whatever is passed as text is escaped. */
final class Html implements Page {
    private static final int MAX_NAME = 28;

    /** In points: the width at which a figure's text can be read on a phone. */
    private static final double NARROW = 230;

    private final StringBuilder markup = new StringBuilder();
    private final Map<String, Figure> figures = new LinkedHashMap<>();
    private final Map<String, Table> tables = new LinkedHashMap<>();

    static String escape(String text) {
        return HtmlEscapers.htmlEscaper().escape(Words.printable(text));
    }

    void element(String tag, String text) {
        markup.append('<')
                .append(tag)
                .append('>')
                .append(escape(text))
                .append("</")
                .append(tag)
                .append(">\n");
    }

    /** Wraps whatever the body writes. */
    void within(String tag, String style, Runnable body) {
        markup.append('<')
                .append(tag)
                .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
                .append(">\n");
        body.run();
        markup.append("</").append(tag).append(">\n");
    }

    void section(String heading, Runnable body) {
        within("section", "", () -> {
            element("h2", heading);
            body.run();
        });
    }

    /** A part that stays closed until the reader asks for it. */
    void folded(String summary, Runnable body) {
        within("details", "", () -> {
            element("summary", summary);
            body.run();
        });
    }

    void foldedIf(boolean isLong, String summary, Runnable body) {
        if (isLong) {
            folded(summary, body);
        } else {
            body.run();
        }
    }

    void list(String style, List<String> items) {
        if (!items.isEmpty()) {
            within("ul", style, () -> items.forEach(item -> element("li", item)));
        }
    }

    /**
     * A figure, laid out once for a page and once for a phone, with a link that saves its values.
     *
     * @param name of the files in which the two are saved
     */
    void figure(String name, Figure figure, String caption, Table values) {
        figures.put(name, figure);
        markup.append("<figure id=\"").append(escape(name)).append("\">\n");
        within("div", "wide", () -> draw(figure, PageSetup.PAGE));
        within("div", "narrow", () -> draw(figure, NARROW));
        within("figcaption", "", () -> {
            paragraph(caption);
            link(name, values);
        });
        markup.append("</figure>\n");
    }

    /** A table, with a link that saves it at full precision. */
    void savedTable(String name, DisplayTable shown, Table values) {
        table(shown);
        link(name, values);
    }

    private void link(String name, Table values) {
        tables.put(name, values);
        String link = "Save <a download=\"%1$s.csv\" aria-label=\"Save %1$s.csv\" href=\"%2$s\">CSV</a>\n";
        within("div", "save", () -> markup.append(link.formatted(escape(name), asAddress(values))));
    }

    private void draw(Figure figure, double width) {
        markup.append(Svg.of(figure.draw(PageSetup.standard().withWidth(width))));
    }

    private static String asAddress(Table table) {
        try {
            StringWriter csv = new StringWriter();
            Delimited.write(table, ',', csv);
            return "data:text/csv;charset=utf-8;base64,"
                    + Base64.getEncoder().encodeToString(csv.toString().getBytes(UTF_8));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    Map<String, Figure> figures() {
        return Collections.unmodifiableMap(figures);
    }

    Map<String, Table> tables() {
        return Collections.unmodifiableMap(tables);
    }

    @Override
    public void paragraph(String text) {
        element("p", text);
    }

    @Override
    public void table(DisplayTable table) {
        if (table.rows().isEmpty()) {
            return;
        }
        int[] shown = table.shownColumns();
        within(
                "div",
                "scroll",
                () -> within("table", "", () -> {
                    within(
                            "thead",
                            "",
                            () -> row(
                                    "th",
                                    table,
                                    shown,
                                    table.columns().stream()
                                            .map(DisplayTable.Column::heading)
                                            .toList()));
                    within("tbody", "", () -> table.rows().forEach(cells -> row("td", table, shown, cells)));
                }));
    }

    private void row(String tag, DisplayTable table, int[] shown, List<String> cells) {
        markup.append("<tr>");
        for (int column : shown) {
            String text = cells.get(column);
            // A long name would push the figures out of sight, so it is whole only in its tooltip.
            String brief = column == 0 ? Words.shorten(text, MAX_NAME) : text;
            markup.append('<').append(tag).append(table.columns().get(column).isNumeric() ? " class=\"n\"" : "");
            markup.append(brief.equals(text) ? ">" : " title=\"" + escape(text) + "\">");
            markup.append(escape(brief)).append("</").append(tag).append('>');
        }
        markup.append("</tr>\n");
    }

    @Override
    public void notes(Collection<Note> notes) {
        within(
                "dl",
                "",
                () -> notes.forEach(note -> {
                    element("dt", note.code());
                    element("dd", note.message());
                }));
    }

    @Override
    public String toString() {
        return markup.toString();
    }
}
