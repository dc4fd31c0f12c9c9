package org.clockface.simulation.traffic;

import java.util.Arrays;

/** The fastest drive from a state to a standstill, in closed form: phases of constant acceleration. */
public final class Motion {
    /** Metres that count as none. */
    static final double TOLERANCE = 1e-6;

    private static final int TIME = 0;
    private static final int POSITION = 1;
    private static final int SPEED = 2;
    private static final int RATE = 3;
    private static final int FIELDS = 4;

    private double[] phases = new double[6 * FIELDS];
    private int used;
    private double endTime;
    private double endPosition;
    private double endSpeed;
    private double brakingTime;
    private double pace = 1;
    private double braking;

    void standAt(double now, double position) {
        used = 0;
        endTime = now;
        brakingTime = now;
        endPosition = position;
    }

    /**
     * Replaces the rest of the drive. The target must not be nearer than the braking distance.
     *
     * @param newPace stretches all times; it may change only at a standstill
     */
    void plan(double now, double target, SpeedProfile profile, double acceleration, double newPace) {
        double position = positionAt(now);
        endSpeed = speedAt(now);
        endPosition = position;
        endTime = now;
        used = 0;
        brakingTime = Double.POSITIVE_INFINITY;
        pace = newPace;
        braking = profile.braking() / (pace * pace);
        for (int stretch = profile.stretchAt(position); endPosition < target; stretch++) {
            double end = Math.min(target, profile.end(stretch));
            double stopping = Math.sqrt(2 * braking * (target - end));
            drive(end, profile, stretch, acceleration / (pace * pace), stopping);
            endPosition = end;
        }
        brakingTime = Math.min(brakingTime, endTime);
    }

    private void drive(double end, SpeedProfile profile, int stretch, double acceleration, double stopping) {
        double metres = end - endPosition;
        double exit = Math.min(profile.exitLimit(stretch) / pace, stopping);
        double reachable = Math.sqrt(endSpeed * endSpeed + 2 * acceleration * metres);
        if (reachable <= exit) {
            changeSpeed(reachable, acceleration);
            return;
        }
        double meeting = Math.sqrt(
                (2 * acceleration * braking * metres + braking * endSpeed * endSpeed + acceleration * exit * exit)
                        / (acceleration + braking));
        changeSpeed(Math.max(endSpeed, Math.min(profile.limit(stretch) / pace, meeting)), acceleration);
        double cruise = end - endPosition - (endSpeed * endSpeed - exit * exit) / (2 * braking);
        if (cruise > TOLERANCE) {
            addPhase(0, cruise / endSpeed);
        }
        if (exit == stopping) {
            brakingTime = Math.min(brakingTime, endTime);
        }
        changeSpeed(exit, -braking);
    }

    private void changeSpeed(double speed, double rate) {
        double seconds = (speed - endSpeed) / rate;
        if (seconds > 0) {
            addPhase(rate, seconds);
        }
        endSpeed = speed;
    }

    private void addPhase(double rate, double seconds) {
        if (used == phases.length) {
            phases = Arrays.copyOf(phases, 2 * used);
        }
        phases[used + TIME] = endTime;
        phases[used + POSITION] = endPosition;
        phases[used + SPEED] = endSpeed;
        phases[used + RATE] = rate;
        used += FIELDS;
        endTime += seconds;
        endPosition += (endSpeed + rate * seconds / 2) * seconds;
    }

    private int lastPhaseUpTo(int field, double value) {
        int phase = used - FIELDS;
        while (phase > 0 && phases[phase + field] > value) {
            phase -= FIELDS;
        }
        return phase;
    }

    public double positionAt(double time) {
        if (time >= endTime) {
            return endPosition;
        }
        int phase = lastPhaseUpTo(TIME, time);
        double seconds = time - phases[phase + TIME];
        return Math.min(
                endPosition,
                phases[phase + POSITION] + (phases[phase + SPEED] + phases[phase + RATE] * seconds / 2) * seconds);
    }

    double speedAt(double time) {
        if (time >= endTime) {
            return 0;
        }
        int phase = lastPhaseUpTo(TIME, time);
        return Math.max(0, phases[phase + SPEED] + phases[phase + RATE] * (time - phases[phase + TIME]));
    }

    /** When the head reaches the position; infinite where the drive ends before it. */
    double timeAt(double position) {
        if (position >= endPosition) {
            return position > endPosition ? Double.POSITIVE_INFINITY : endTime;
        }
        int phase = Math.max(0, lastPhaseUpTo(POSITION, position));
        double metres = position - phases[phase + POSITION];
        double speed = phases[phase + SPEED];
        double arriving = Math.sqrt(Math.max(0, speed * speed + 2 * phases[phase + RATE] * metres));
        return phases[phase + TIME] + (metres > 0 ? 2 * metres / (speed + arriving) : 0);
    }

    /** When the braking for the target begins. Until then the drive is that of a vehicle with a free way. */
    double brakingTime() {
        return brakingTime;
    }

    double endTime() {
        return endTime;
    }

    double endPosition() {
        return endPosition;
    }

    /** That of the present drive; 0 before the first. */
    double braking() {
        return braking;
    }
}
