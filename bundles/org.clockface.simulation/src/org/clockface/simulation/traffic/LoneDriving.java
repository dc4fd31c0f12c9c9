package org.clockface.simulation.traffic;

import org.clockface.model.snapshot.TripData;

/** Drives each vehicle as if it were alone on the network, which needs no events. */
public final class LoneDriving {
    private LoneDriving() {}

    /** Fills in the outcome's own delays. */
    public static void drive(Scenario scenario, RunOutcome outcome) {
        double[] vehicleReady = new double[scenario.duties().size()];
        for (Duty duty : scenario.duties()) {
            TripData trip = duty.trip();
            Disturbances chance = new Disturbances(scenario.settings(), outcome.run(), trip);
            double time = vehicleReady[duty.index()];
            for (int call = 0; call < trip.variant().lastCall(); call++) {
                time = duty.leaves(call, call == 0 ? time : time + chance.dwell(duty.route(), call));
                outcome.ownDelays()[duty.firstDeparture() + call] = time - trip.departure(call);
                time += chance.dawdles(call, 0) ? duty.route().dawdlingSeconds[call] : duty.route().briskSeconds[call];
                outcome.arrivals()[duty.firstDeparture() + call] = time;
            }
            if (duty.next() != Infrastructure.NONE) {
                vehicleReady[duty.next()] = time + duty.turnaround();
            }
        }
    }
}
