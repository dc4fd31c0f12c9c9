package org.clockface.simulation.traffic;

/**
 * A place on a route that a vehicle passes only with all of some resources, taken at once.
 *
 * @param linksEntered how many of the route's links a vehicle has its place in line on, once it may pass
 */
record Gate(double position, int[] resources, int linksEntered) {}
