package org.clockface.simulation.traffic;

/** Drives as fast as the vehicle allows, dawdles now and then, and never leaves early. */
record PaperDriver(SimulatedTrip simulated, Disturbances chance) implements Driver {
    @Override
    public double start() {
        return simulated.trip().start();
    }

    @Override
    public double leave(int call, double time, double excessGap) {
        return 1;
    }

    @Override
    public boolean dawdles(int call, int start) {
        return chance.dawdles(call, start);
    }

    @Override
    public double ready(int call, double arrival) {
        double doorsClosed = arrival + chance.dwell(simulated.route(), call);
        return call < simulated.trip().variant().lastCall()
                ? Math.max(doorsClosed, simulated.trip().departure(call))
                : doorsClosed;
    }
}
