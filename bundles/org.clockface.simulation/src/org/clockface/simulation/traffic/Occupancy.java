package org.clockface.simulation.traffic;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Who holds and who waits for each resource in a run. Giving one back is an event only while someone waits for it. Otherwise that is
 * caught up on when the next vehicle asks, which saves a third of all events.
 */
final class Occupancy {
    private static final Vehicle[] NOBODY = {};

    private final Infrastructure network;
    private final Vehicle[][] holders;
    private final int[] held;
    private final Vehicle[][] waiters;

    Occupancy(Infrastructure network) {
        this.network = network;
        holders = new Vehicle[network.size()][];
        held = new int[network.size()];
        waiters = new Vehicle[network.size()][];
        Arrays.fill(holders, NOBODY);
        Arrays.fill(waiters, NOBODY);
    }

    /** Takes all the resources and returns {@link Infrastructure#NONE}, or takes none and waits for the one returned. */
    int takeOrWait(Vehicle vehicle, int[] resources, double now, List<Vehicle> woken) {
        for (int resource : resources) {
            int contested = contested(resource);
            for (int i = held[contested] - 1; i >= 0; i = Math.min(i, held[contested]) - 1) {
                releaseDue(holders[contested][i], now, woken);
            }
            if (othersHolding(contested, vehicle) >= (contested == resource ? network.capacity(resource) : 1)) {
                waiters[contested] = Arrays.copyOf(waiters[contested], waiters[contested].length + 1);
                waiters[contested][waiters[contested].length - 1] = vehicle;
                return resource;
            }
        }
        for (int resource : resources) {
            if (held[resource] == holders[resource].length) {
                holders[resource] = Arrays.copyOf(holders[resource], held[resource] + 2);
            }
            holders[resource][held[resource]++] = vehicle;
        }
        vehicle.taken += resources.length;
        return Infrastructure.NONE;
    }

    /** Any number may follow each other on a single track, where what counts is who comes the other way. */
    private int contested(int resource) {
        return network.opposite(resource) == Infrastructure.NONE ? resource : network.opposite(resource);
    }

    private int othersHolding(int resource, Vehicle vehicle) {
        int others = 0;
        for (int i = 0; i < held[resource]; i++) {
            others += holders[resource][i] == vehicle ? 0 : 1;
        }
        return others;
    }

    /** Gives back all that the vehicle has cleared by now. */
    void releaseDue(Vehicle vehicle, double now, List<Vehicle> woken) {
        while (vehicle.releaseTime <= now) {
            release(vehicle, vehicle.route.releases[vehicle.nextRelease++].resource(), woken);
            vehicle.updateReleaseTime();
        }
        vehicle.isAwaited = vehicle.isAwaited && isAwaited(vehicle);
    }

    private boolean isAwaited(Vehicle vehicle) {
        for (int next = vehicle.nextRelease, left = vehicle.taken;
                left > 0 && next < vehicle.route.releases.length;
                next++) {
            int resource = vehicle.route.releases[next].resource();
            if (othersHolding(resource, vehicle) < held[resource]) {
                if (waiters[resource].length > 0) {
                    return true;
                }
                left--;
            }
        }
        return false;
    }

    /** Gives the resource back if the vehicle holds it. Those who waited for it stop waiting and join the list. */
    void release(Vehicle vehicle, int resource, List<Vehicle> woken) {
        for (int i = 0; i < held[resource]; i++) {
            if (holders[resource][i] == vehicle) {
                for (held[resource]--; i < held[resource]; i++) {
                    holders[resource][i] = holders[resource][i + 1];
                }
                vehicle.taken--;
                if (waiters[resource].length > 0) {
                    Collections.addAll(woken, waiters[resource]);
                    waiters[resource] = NOBODY;
                }
            }
        }
    }

    /** Those who hold what another has to wait for, in the order in which they took it. */
    List<Vehicle> holders(int resource) {
        return Arrays.asList(holders[contested(resource)]).subList(0, held[contested(resource)]);
    }

    /** The first of them that is not the waiting one. */
    Vehicle holder(int resource, Vehicle waiting) {
        List<Vehicle> holding = holders(resource);
        return holding.get(holding.get(0) == waiting ? 1 : 0);
    }
}
