package org.clockface.model.snapshot;

import org.clockface.model.Mode;

/** A line of an {@link OperatingDay}. Name, category and colour may be empty; the label never is. */
public record LineData(int index, String id, String name, String label, Mode mode, String category, String colour) {}
