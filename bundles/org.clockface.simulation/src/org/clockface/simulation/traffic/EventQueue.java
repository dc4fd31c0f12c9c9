package org.clockface.simulation.traffic;

import java.util.Arrays;

/** The vehicles by the time of their next event: a binary heap in which a vehicle's time can be changed. It holds duty indexes, which also break ties. */
final class EventQueue {
    private final int[] trips;
    private final double[] times;
    private final int[] slots;
    private int size;

    EventQueue(int capacity) {
        trips = new int[capacity];
        times = new double[capacity];
        slots = new int[capacity];
        Arrays.fill(slots, Infrastructure.NONE);
    }

    boolean isEmpty() {
        return size == 0;
    }

    int firstTrip() {
        return trips[0];
    }

    double firstTime() {
        return times[0];
    }

    /** An infinite time takes the vehicle out. */
    void schedule(int simulated, double time) {
        int slot = slots[simulated];
        if (time < Double.POSITIVE_INFINITY) {
            settle(simulated, time, slot < 0 ? size++ : slot);
        } else if (slot >= 0) {
            if (slot < --size) {
                settle(trips[size], times[size], slot);
            }
            slots[simulated] = Infrastructure.NONE;
        }
    }

    private void settle(int simulated, double time, int from) {
        int slot = from;
        while (slot > 0 && !isBefore((slot - 1) >> 1, time, simulated)) {
            int parent = (slot - 1) >> 1;
            put(trips[parent], times[parent], slot);
            slot = parent;
        }
        for (int child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
            if (child + 1 < size && isBefore(child + 1, times[child], trips[child])) {
                child++;
            }
            if (!isBefore(child, time, simulated)) {
                break;
            }
            put(trips[child], times[child], slot);
            slot = child;
        }
        put(simulated, time, slot);
    }

    private void put(int simulated, double time, int slot) {
        trips[slot] = simulated;
        times[slot] = time;
        slots[simulated] = slot;
    }

    private boolean isBefore(int slot, double time, int simulated) {
        return times[slot] < time || times[slot] == time && trips[slot] < simulated;
    }
}
