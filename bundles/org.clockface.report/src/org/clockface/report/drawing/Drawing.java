package org.clockface.report.drawing;

import java.util.List;

/** A picture as plain marks, in pixels, so that it can be drawn as SVG and on screen alike. Later marks lie on top. */
public record Drawing(double width, double height, List<Mark> marks) {
    public Drawing {
        marks = List.copyOf(marks);
    }
}
