package org.clockface.simulation.internal;

/** The vehicles by the time of their next event: a binary heap in which a vehicle's time can be changed. */
final class EventQueue {
    private final Tram[] heap;
    private int size;

    EventQueue(int capacity) {
        heap = new Tram[capacity];
    }

    /** Null where there is none. */
    Tram first() {
        return size == 0 ? null : heap[0];
    }

    /** An infinite time takes the vehicle out. */
    void schedule(Tram tram, double time) {
        tram.eventTime = time;
        if (time < Double.POSITIVE_INFINITY) {
            settle(tram, tram.queueSlot < 0 ? size++ : tram.queueSlot);
        } else if (tram.queueSlot >= 0) {
            Tram last = heap[--size];
            heap[size] = null;
            if (last != tram) {
                settle(last, tram.queueSlot);
            }
            tram.queueSlot = -1;
        }
    }

    private void settle(Tram tram, int from) {
        int slot = from;
        while (slot > 0 && isBefore(tram, heap[(slot - 1) / 2])) {
            put(heap[(slot - 1) / 2], slot);
            slot = (slot - 1) / 2;
        }
        for (int child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
            if (child + 1 < size && isBefore(heap[child + 1], heap[child])) {
                child++;
            }
            if (!isBefore(heap[child], tram)) {
                break;
            }
            put(heap[child], slot);
            slot = child;
        }
        put(tram, slot);
    }

    private void put(Tram tram, int slot) {
        heap[slot] = tram;
        tram.queueSlot = slot;
    }

    private static boolean isBefore(Tram one, Tram other) {
        return one.eventTime < other.eventTime
                || one.eventTime == other.eventTime && one.duty.index() < other.duty.index();
    }
}
