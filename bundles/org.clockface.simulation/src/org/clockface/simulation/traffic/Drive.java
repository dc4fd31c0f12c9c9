package org.clockface.simulation.traffic;

import java.util.Arrays;

/** The fastest drive from a state to a standstill, in closed form: phases of constant acceleration. Times count from 0. It does not change. */
final class Drive {
    private static final int TIME = 0;
    private static final int POSITION = 1;
    private static final int SPEED = 2;
    private static final int RATE = 3;
    private static final int FIELDS = 4;

    double endTime;
    double endPosition;
    double brakingTime = Double.POSITIVE_INFINITY;
    final double braking;

    private double[] phases = new double[4 * FIELDS];
    private int used;
    private double endSpeed;

    /** Stands still. */
    Drive(double position) {
        endPosition = position;
        brakingTime = 0;
        braking = 0;
    }

    /** The target must not be nearer than the braking distance. */
    Drive(double position, double speed, double target, SpeedProfile profile, double acceleration) {
        endSpeed = speed;
        endPosition = position;
        braking = profile.braking();
        for (int stretch = profile.stretchAt(position); endPosition < target; stretch++) {
            double end = Math.min(target, profile.end(stretch));
            drive(
                    end,
                    profile.limit(stretch),
                    profile.exitLimit(stretch),
                    acceleration,
                    Math.sqrt(2 * braking * (target - end)));
            endPosition = end;
        }
        brakingTime = Math.min(brakingTime, endTime);
    }

    private void drive(double end, double limit, double exitLimit, double acceleration, double stopping) {
        double metres = end - endPosition;
        double exit = Math.min(exitLimit, stopping);
        double reachable = Math.sqrt(endSpeed * endSpeed + 2 * acceleration * metres);
        if (reachable <= exit) {
            changeSpeed(reachable, acceleration);
            return;
        }
        double meeting = Math.sqrt(
                (2 * acceleration * braking * metres + braking * endSpeed * endSpeed + acceleration * exit * exit)
                        / (acceleration + braking));
        changeSpeed(Math.max(endSpeed, Math.min(limit, meeting)), acceleration);
        double cruise = end - endPosition - (endSpeed * endSpeed - exit * exit) / (2 * braking);
        if (cruise > Motion.TOLERANCE) {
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
        return Math.max(0, phase);
    }

    /** Before its end. */
    double positionAt(double time) {
        int phase = lastPhaseUpTo(TIME, time);
        double seconds = time - phases[phase + TIME];
        return used == 0
                ? endPosition
                : Math.min(
                        endPosition,
                        phases[phase + POSITION]
                                + (phases[phase + SPEED] + phases[phase + RATE] * seconds / 2) * seconds);
    }

    double speedAt(double time) {
        int phase = lastPhaseUpTo(TIME, time);
        return Math.max(0, phases[phase + SPEED] + phases[phase + RATE] * (time - phases[phase + TIME]));
    }

    /** Of a position before its end. */
    double timeAt(double position) {
        int phase = lastPhaseUpTo(POSITION, position);
        double metres = position - phases[phase + POSITION];
        double speed = phases[phase + SPEED];
        double arriving = Math.sqrt(Math.max(0, speed * speed + 2 * phases[phase + RATE] * metres));
        return phases[phase + TIME] + (metres > 0 ? 2 * metres / (speed + arriving) : 0);
    }
}
