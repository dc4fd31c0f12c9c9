package org.clockface.optimizer.requirements;

import java.util.OptionalInt;
import org.clockface.model.io.InputException;

/**
 * Rates how two lines meet. Register it with the extension point {@code org.clockface.optimizer.requirementTypes}, and
 * planners can state it in the Requirements view and in a requirements file.
 */
public interface RequirementType {
    /** What a timetable with such a meeting is. They stand for the ratings 0 to 3. */
    enum Rating {
        FORBIDDEN,
        GOOD,
        TOLERABLE,
        POOR
    }

    /**
     * Two calls of a periodic timetable, and what the planner has stated. All times are seconds.
     *
     * @param interval after which the timetable repeats
     * @param offset from a departure of the first line to the next of the second: at least 0, and less than the interval
     */
    record Meeting(int interval, int offset, int firstDwell, int secondDwell, OptionalInt least, OptionalInt most) {}

    /**
     * Is asked once for each offset that the optimizer may choose.
     *
     * @throws InputException where what the planner has stated makes no sense for this type
     */
    Rating rate(Meeting meeting) throws InputException;
}
