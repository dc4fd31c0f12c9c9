package org.clockface.optimizer.report;

import java.util.List;
import java.util.Optional;
import org.clockface.optimizer.Optimization;
import org.clockface.optimizer.derive.DerivedProblem;
import org.clockface.optimizer.derive.Rotation;
import org.clockface.report.Cell;
import org.clockface.report.Content;

/** Sets a periodic timetable's service and its cost beside today's. */
public final class ServiceReport {
    private ServiceReport() {}

    /** Nothing where the service is kept. */
    public static List<Content> losses(DerivedProblem derived) {
        return loss(derived).<Content>map(Content.Caution::new).stream().toList();
    }

    public static Optional<String> loss(DerivedProblem derived) {
        List<String> losses = derived.service().losses();
        return losses.isEmpty()
                ? Optional.empty()
                : Optional.of("The interval does not fit: every "
                        + Cell.plain(derived.problem().grid().interval()) + " minutes, today's service is not kept. "
                        + String.join(" ", losses));
    }

    static List<Content> fleet(Optimization optimization) {
        Rotation rotation = new Rotation(optimization.derived());
        Rotation.Fleet planned = rotation.fleet(optimization.solution().starts());
        Rotation.Fleet today = rotation.today();
        return List.of(
                new Content.KeyFigures(List.of(
                        new Content.KeyFigure(
                                "Vehicles",
                                Cell.format(planned.vehicles(), 0),
                                Cell.format(today.vehicles(), 0) + " today", "The most vehicles that are in service at the same moment, with the same turning rule for both timetables."),
                        new Content.KeyFigure(
                                "Trips", Cell.format(planned.trips(), 0), Cell.format(today.trips(), 0) + " today", "The trips that start in the planned period."),
                        new Content.KeyFigure(
                                "Vehicle hours",
                                Cell.format(planned.hours(), 0),
                                Cell.format(today.hours(), 0) + " today", "The hours that all vehicles together are in service, with their layovers."),
                        new Content.KeyFigure(
                                "Mean layover (min)",
                                Cell.format(planned.layoverMinutes(), 1),
                                Cell.format(today.layoverMinutes(), 1) + " today", "The average pause between a vehicle's trips."))),
                new Content.Paragraph("Both count the same lines from "
                        + optimization.derived().window() + ", with " + DerivedProblem.TURNING_MINUTES
                        + " minutes to turn, and the vehicles at the busiest moment. A saving comes from shorter layovers, or from evening out trips and run times. "
                        + fewest(optimization)));
    }

    private static String fewest(Optimization optimization) {
        int open = optimization.unprovenVehicles();
        return open == 0
                ? "No start minutes need fewer vehicles."
                : "These vehicles are not proven to be the fewest among all optima: another may save up to " + open
                        + ".";
    }
}
