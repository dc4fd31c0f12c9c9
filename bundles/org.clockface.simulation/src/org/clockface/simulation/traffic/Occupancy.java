package org.clockface.simulation.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Who holds and who waits for each resource in a run. */
final class Occupancy {
    private final Infrastructure network;
    private final List<List<Vehicle>> holders;
    private final List<List<Vehicle>> waiters;

    Occupancy(Infrastructure network) {
        this.network = network;
        holders = Stream.<List<Vehicle>>generate(ArrayList::new)
                .limit(network.size())
                .toList();
        waiters = Stream.<List<Vehicle>>generate(ArrayList::new)
                .limit(network.size())
                .toList();
    }

    /** Takes all the resources and returns {@link Infrastructure#NONE}, or takes none and waits for the one returned. */
    int takeOrWait(Vehicle vehicle, int[] resources) {
        for (int resource : resources) {
            int contested = contested(resource);
            if (othersHolding(contested, vehicle) >= (contested == resource ? network.capacity(resource) : 1)) {
                waiters.get(contested).add(vehicle);
                return resource;
            }
        }
        for (int resource : resources) {
            holders.get(resource).add(vehicle);
        }
        return Infrastructure.NONE;
    }

    /** Any number may follow each other on a single track, where what counts is who comes the other way. */
    private int contested(int resource) {
        return network.opposite(resource) == Infrastructure.NONE ? resource : network.opposite(resource);
    }

    private int othersHolding(int resource, Vehicle vehicle) {
        List<Vehicle> holding = holders.get(resource);
        int others = 0;
        for (int i = 0; i < holding.size(); i++) {
            others += holding.get(i) == vehicle ? 0 : 1;
        }
        return others;
    }

    /** Gives the resource back if the vehicle holds it. Those who waited for it stop waiting and join the list. */
    void release(Vehicle vehicle, int resource, List<Vehicle> woken) {
        if (holders.get(resource).remove(vehicle) && !waiters.get(resource).isEmpty()) {
            woken.addAll(waiters.get(resource));
            waiters.get(resource).clear();
        }
    }

    /** The vehicle that has longest held what another has to wait for. */
    Vehicle holder(int resource, Vehicle waiting) {
        List<Vehicle> holding = holders.get(contested(resource));
        return holding.get(holding.get(0) == waiting ? 1 : 0);
    }
}
