package org.clockface.cli;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Supplier;
import org.clockface.cli.support.SectionJson;
import org.clockface.report.Section;

/**
 * What a command has found, in each of the forms in which it can be asked for.
 *
 * @param brief for the terminal
 * @param report made only where a report is asked for
 * @param isYes false where the work is done and the answer is no
 */
public record Answer(List<Section> brief, Supplier<List<Section>> report, JsonObject json, boolean isYes) {
    /** The same sections in every form. In JSON, each gives its figures, tables and sentences. */
    public static Answer of(List<Section> sections) {
        return new Answer(sections, () -> sections, SectionJson.of(sections), true);
    }
}
