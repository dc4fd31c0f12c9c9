package org.clockface.report;

import java.util.List;

/** One topic of a result. The report, the views and the command line all show the same sections. */
public record Section(String title, List<Content> contents) {
    public Section {
        contents = List.copyOf(contents);
    }

    public static Section of(String title, Content... contents) {
        return new Section(title, List.of(contents));
    }
}
