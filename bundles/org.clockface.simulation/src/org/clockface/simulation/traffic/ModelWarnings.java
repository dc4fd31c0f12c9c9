package org.clockface.simulation.traffic;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.clockface.model.Mode;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.text.Texts;
import org.clockface.simulation.DrivingModel;
import org.clockface.simulation.SimulationSettings;
import org.clockface.simulation.internal.Messages;
import org.clockface.simulation.street.Street;

/** Where street running is asked to do what it was not measured for. */
final class ModelWarnings {
    private ModelWarnings() {}

    static List<String> of(OperatingDay day, SimulationSettings settings) {
        DrivingModel model = settings.modelInForce();
        List<String> warnings = new ArrayList<>();
        if (model != DrivingModel.CALIBRATED && day.lines().stream().anyMatch(line -> line.mode() == Mode.BUS)) {
            warnings.add(Messages.BusesTakeTypicalTimesWhich);
        }
        if (model == DrivingModel.PAPER) {
            return warnings;
        }
        if (!settings.driving().equals(SimulationSettings.DEFAULT.driving())
                || !settings.dwell().equals(SimulationSettings.DEFAULT.dwell())) {
            warnings.add(Messages.SpeedAccelerationDawdlingAndUsual);
        }
        if (model == DrivingModel.TYPICAL && !Street.suits(day)) {
            warnings.add(Messages.TypicalStreetRunningWasMeasured);
        }
        if (model == DrivingModel.CALIBRATED
                && settings.calibration().dates().stream()
                        .noneMatch(date -> kind(LocalDate.parse(date).getDayOfWeek())
                                == kind(day.day().weekday()))) {
            warnings.add(Texts.format(Messages.NoMeasuredDay, day.day()));
        }
        return warnings;
    }

    /** Weekdays are one kind, and Saturday and Sunday one each. */
    private static int kind(DayOfWeek weekday) {
        return Math.max(DayOfWeek.FRIDAY.getValue(), weekday.getValue());
    }
}
