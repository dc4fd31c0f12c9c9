package org.clockface.simulation.responses;

/** What a control room does about a sudden disruption. Register it with the extension point {@code org.clockface.simulation.responses}. */
public interface Response {
    /** Gives its orders. They are then simulated, and compared with the other responses. It runs on any thread. */
    void respond(ControlRoom room);
}
