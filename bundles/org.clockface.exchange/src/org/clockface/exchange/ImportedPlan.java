package org.clockface.exchange;

import org.clockface.model.Plan;

/** A plan read from any input, with the name of the input's format and what the reader has to say. */
public record ImportedPlan(Plan plan, String format, Findings findings) {}
