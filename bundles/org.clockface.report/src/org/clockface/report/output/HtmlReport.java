package org.clockface.report.output;

import java.util.List;
import java.util.stream.Collectors;
import org.clockface.model.text.Texts;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.Content.Bullets;
import org.clockface.report.Content.Caution;
import org.clockface.report.Content.Chart;
import org.clockface.report.Content.DataTable;
import org.clockface.report.Content.KeyFigures;
import org.clockface.report.Content.Paragraph;
import org.clockface.report.Section;
import org.clockface.report.internal.Messages;

/** Writes sections as one HTML file that needs nothing else: no script, font or image from elsewhere. */
public final class HtmlReport {
    /** A longer table starts folded. */
    private static final int MAX_OPEN_ROWS = 25;

    private static final String STYLE =
            """
            body{font:15px/1.5 system-ui,sans-serif;color:#1c2430;background:#fff;max-width:1000px;margin:0 auto;padding:24px}
            h1{margin:0;font-size:28px}header p{margin:4px 0;color:#5c6675}
            h2{margin:40px 0 8px;padding-top:12px;border-top:2px solid #1c2430;font-size:21px}
            h3,summary{margin:22px 0 6px;font-size:16px;font-weight:600}summary{cursor:pointer}
            nav a{margin-right:14px;color:#0063a0;display:inline-block}
            .figures{display:flex;flex-wrap:wrap;gap:10px;margin:14px 0}
            .figures div{flex:1 1 150px;background:#f1f4f8;border-radius:6px;padding:10px 14px}
            .figures b{display:block;font-size:24px}small,figcaption{color:#5c6675;font-size:13px}
            .caution{border-left:4px solid #e69f00;background:#fdf6e6;padding:8px 12px}
            .scroll{overflow-x:auto}table{border-collapse:collapse;font-size:13px;min-width:50%}
            th,td{padding:4px 8px;border-bottom:1px solid #dde2e9;text-align:left}th{vertical-align:bottom}
            .n{text-align:right;font-variant-numeric:tabular-nums}td.n{white-space:nowrap}
            figure{margin:0;break-inside:avoid}svg{max-width:100%;height:auto}li,p{overflow-wrap:anywhere}
            """;

    private HtmlReport() {}

    public static String render(String title, String subtitle, List<Section> sections) {
        StringBuilder html = new StringBuilder("<!DOCTYPE html>\n<html lang=\""
                + Texts.language().toLanguageTag() + "\"><head><meta charset=\"utf-8\"/>\n");
        html.append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n")
                .append(element("title", title))
                .append("<style>\n")
                .append(STYLE)
                .append("</style></head><body>\n<header>")
                .append(element("h1", title))
                .append(element("p", subtitle))
                .append("<nav>");
        for (int i = 0; i < sections.size(); i++) {
            html.append("<a href=\"#s")
                    .append(i)
                    .append("\">")
                    .append(Svg.escape(sections.get(i).title()))
                    .append("</a> ");
        }
        html.append("</nav></header>\n");
        for (int i = 0; i < sections.size(); i++) {
            html.append("<section id=\"s")
                    .append(i)
                    .append("\">")
                    .append(element("h2", sections.get(i).title()));
            sections.get(i).contents().forEach(content -> html.append(render(content))
                    .append('\n'));
            html.append("</section>\n");
        }
        return html.append("</body></html>\n").toString();
    }

    private static String render(Content content) {
        if (content instanceof Paragraph paragraph) {
            return element("p", paragraph.text());
        }
        if (content instanceof Caution caution) {
            return "<p class=\"caution\">" + Svg.escape(caution.text()) + "</p>";
        }
        if (content instanceof Bullets bullets) {
            return bullets.items().stream()
                    .map(item -> element("li", item))
                    .collect(Collectors.joining("", "<ul>", "</ul>"));
        }
        if (content instanceof KeyFigures key) {
            return key.figures().stream()
                    .map(figure ->
                            "<div title=\"" + Svg.escape(figure.explanation()) + "\">" + Svg.escape(figure.label())
                                    + element("b", figure.value()) + element("small", figure.detail()) + "</div>")
                    .collect(Collectors.joining("", "<div class=\"figures\">", "</div>"));
        }
        if (content instanceof Chart chart) {
            return "<figure>" + element("h3", chart.title()) + Svg.of(chart.drawing(), chart.title())
                    + element("figcaption", chart.caption()) + "</figure>";
        }
        return table((DataTable) content);
    }

    private static String table(DataTable table) {
        StringBuilder html = new StringBuilder("<div class=\"scroll\"><table><thead>");
        row(html, table, "th", table.headers());
        html.append("</thead><tbody>");
        table.rows()
                .forEach(row ->
                        row(html, table, "td", row.stream().map(Cell::text).toList()));
        html.append("</tbody></table></div>");
        if (table.rows().size() > MAX_OPEN_ROWS) {
            return "<details>"
                    + element(
                            "summary",
                            Texts.format(
                                    Messages.Rows, table.title(), table.rows().size())) + html + "</details>";
        }
        return element("h3", table.title()) + html;
    }

    private static void row(StringBuilder html, DataTable table, String tag, List<String> texts) {
        html.append("<tr>");
        for (int column = 0; column < texts.size(); column++) {
            html.append('<')
                    .append(tag)
                    .append(table.isNumeric(column) ? " class=\"n\">" : ">")
                    .append(Svg.escape(texts.get(column)))
                    .append("</")
                    .append(tag)
                    .append('>');
        }
        html.append("</tr>\n");
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + Svg.escape(text) + "</" + tag + ">";
    }
}
