package org.clockface.simulation.traffic;

import java.util.Arrays;

/** The vehicles by the time of their next event: a binary heap in which a vehicle's time can be changed. It holds duty indexes, which also break ties. */
final class EventQueue {
    private final int[] duties;
    private final double[] times;
    private final int[] slots;
    private int size;

    EventQueue(int capacity) {
        duties = new int[capacity];
        times = new double[capacity];
        slots = new int[capacity];
        Arrays.fill(slots, Infrastructure.NONE);
    }

    boolean isEmpty() {
        return size == 0;
    }

    int firstDuty() {
        return duties[0];
    }

    double firstTime() {
        return times[0];
    }

    /** An infinite time takes the vehicle out. */
    void schedule(int duty, double time) {
        int slot = slots[duty];
        if (time < Double.POSITIVE_INFINITY) {
            settle(duty, time, slot < 0 ? size++ : slot);
        } else if (slot >= 0) {
            if (slot < --size) {
                settle(duties[size], times[size], slot);
            }
            slots[duty] = Infrastructure.NONE;
        }
    }

    private void settle(int duty, double time, int from) {
        int slot = from;
        while (slot > 0 && !isBefore((slot - 1) >> 1, time, duty)) {
            int parent = (slot - 1) >> 1;
            put(duties[parent], times[parent], slot);
            slot = parent;
        }
        for (int child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
            if (child + 1 < size && isBefore(child + 1, times[child], duties[child])) {
                child++;
            }
            if (!isBefore(child, time, duty)) {
                break;
            }
            put(duties[child], times[child], slot);
            slot = child;
        }
        put(duty, time, slot);
    }

    private void put(int duty, double time, int slot) {
        duties[slot] = duty;
        times[slot] = time;
        slots[duty] = slot;
    }

    private boolean isBefore(int slot, double time, int duty) {
        return times[slot] < time || times[slot] == time && duties[slot] < duty;
    }
}
