package org.clockface.report.map;

/** A point of a flat map, with y growing downwards. */
public record MapPoint(double x, double y) {}
