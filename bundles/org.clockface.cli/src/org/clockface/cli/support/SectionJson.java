package org.clockface.cli.support;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.Section;

/** The figures, tables and sentences of any sections, as JSON. Charts are left out. */
public final class SectionJson {
    private SectionJson() {}

    public static JsonObject of(List<Section> sections) {
        return new Json()
                .put("sections", Json.list(sections, SectionJson::section))
                .build();
    }

    private static JsonObject section(Section section) {
        Json figures = new Json();
        List<Content.DataTable> tables = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        for (Content content : section.contents()) {
            if (content instanceof Content.KeyFigures all) {
                all.figures().forEach(figure -> figures.put(figure.label(), figure.value()));
            } else if (content instanceof Content.DataTable table) {
                tables.add(table);
            } else if (content instanceof Content.Paragraph paragraph) {
                texts.add(paragraph.text());
            } else if (content instanceof Content.Caution caution) {
                texts.add(caution.text());
            } else if (content instanceof Content.Bullets bullets) {
                texts.addAll(bullets.items());
            }
        }
        return new Json()
                .put("title", section.title())
                .put("figures", figures.build())
                .put("texts", Json.texts(texts))
                .put("tables", Json.list(tables, table -> new Json()
                        .put("title", table.title())
                        .put("keys", Json.texts(table.keys()))
                        .put("rows", Json.list(table.rows(), row -> row(table.headers(), row)))
                        .build()))
                .build();
    }

    private static JsonObject row(List<String> headers, List<Cell> cells) {
        Json row = new Json();
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            row = cell.number().isPresent()
                    ? row.put(headers.get(i), cell.number())
                    : row.put(headers.get(i), cell.text());
        }
        return row.build();
    }
}
