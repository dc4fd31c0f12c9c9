package org.clockface.report.map;

/**
 * A vehicle to draw between two neighbouring stations, which are given by their ids.
 *
 * @param share of the way, from 0 to 1
 * @param level as in the map's overlay
 */
public record MapVehicle(String from, String to, double share, int level, String label) {}
