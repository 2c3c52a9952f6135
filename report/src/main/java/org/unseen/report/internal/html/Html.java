package org.unseen.report.internal.html;

import com.google.common.html.HtmlEscapers;
import java.util.Collection;
import java.util.List;
import org.unseen.Note;
import org.unseen.report.internal.drawing.Svg;
import org.unseen.report.internal.plot.Figure;
import org.unseen.report.internal.plot.PageSetup;
import org.unseen.report.internal.text.DisplayTable;
import org.unseen.report.internal.text.Page;
import org.unseen.report.internal.text.Words;

/** The body of a web page. Whatever is passed as text is escaped. */
final class Html implements Page {
    private static final int MAX_NAME = 28;

    private final StringBuilder markup = new StringBuilder();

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

    /** Takes a drawing from the plot package, which has escaped its own text. */
    void figure(Figure figure) {
        within("figure", "", () -> markup.append(Svg.of(figure.draw(PageSetup.standard()))));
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
