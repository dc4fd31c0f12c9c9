package org.clockface.optimizer.derive;

import org.clockface.optimizer.requirements.RequirementType;

/** Passengers can change both ways: each line leaves at least the walk after the other arrives, and soon after that. */
public final class Rendezvous implements RequirementType {
    private static final int USUAL_WAIT_SECONDS = 180;

    @Override
    public Rating rate(Meeting meeting) {
        int walk = meeting.least().orElse(0);
        int toSecond = Math.floorMod(meeting.offset() + meeting.firstDwell() - walk, meeting.interval());
        int toFirst = Math.floorMod(-meeting.offset() + meeting.secondDwell() - walk, meeting.interval());
        return Math.max(toSecond, toFirst) <= meeting.most().orElse(USUAL_WAIT_SECONDS)
                ? Rating.GOOD
                : Rating.FORBIDDEN;
    }
}
