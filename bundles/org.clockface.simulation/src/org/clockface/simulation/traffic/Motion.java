package org.clockface.simulation.traffic;

/** A vehicle's present {@link Drive}, placed in time and stretched by a pace. */
public final class Motion {
    /** Metres that count as none. */
    static final double TOLERANCE = 1e-6;

    private Drive drive;
    private double start;
    private double pace = 1;
    private double endTime;
    private double brakingTime;

    void standAt(double now, double position) {
        take(new Drive(position), now, 1);
    }

    /** Takes a drive that began at that time, and takes so many times as long. */
    void take(Drive other, double since, double newPace) {
        drive = other;
        start = since;
        pace = newPace;
        endTime = since + newPace * other.endTime;
        brakingTime = since + newPace * other.brakingTime;
    }

    /** Replaces the rest of the drive. The pace may change only at a standstill. */
    void plan(double now, double target, SpeedProfile profile, double acceleration, double newPace) {
        take(new Drive(positionAt(now), speedAt(now) * newPace, target, profile, acceleration), now, newPace);
    }

    public double positionAt(double time) {
        return time >= endTime ? drive.endPosition : drive.positionAt((time - start) / pace);
    }

    double speedAt(double time) {
        return time >= endTime ? 0 : drive.speedAt((time - start) / pace) / pace;
    }

    /** When the head reaches the position; infinite where the drive ends before it. */
    double timeAt(double position) {
        if (position >= drive.endPosition) {
            return position > drive.endPosition ? Double.POSITIVE_INFINITY : endTime;
        }
        return start + pace * drive.timeAt(position);
    }

    /** When the braking for the target begins. Until then the drive is that of a vehicle with a free way. */
    double brakingTime() {
        return brakingTime;
    }

    double endTime() {
        return endTime;
    }

    double endPosition() {
        return drive.endPosition;
    }

    /** That of the present drive; 0 before the first. */
    double braking() {
        return drive.braking / (pace * pace);
    }
}
