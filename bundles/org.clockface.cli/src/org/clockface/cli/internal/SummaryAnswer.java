package org.clockface.cli.internal;

import com.google.gson.JsonObject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.clockface.cli.Answer;
import org.clockface.cli.support.Json;
import org.clockface.exchange.ImportedPlan;
import org.clockface.model.Plan;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.maintenance.Operations;
import org.clockface.model.snapshot.PlanSummary;
import org.clockface.model.snapshot.Scope;
import org.clockface.model.snapshot.ServiceCalendar;
import org.clockface.model.snapshot.ServiceDay;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.Section;

/** The size of a plan, as {@code info} and {@code import} give it. */
final class SummaryAnswer {
    private SummaryAnswer() {}

    static Answer of(ImportedPlan imported, Scope scope) throws InputException {
        Plan plan = imported.plan();
        PlanSummary size = PlanSummary.of(plan, scope);
        List<String> timetables = plan.getTimetables().stream()
                .map(timetable -> Plans.firstText(timetable.getName()))
                .toList();
        ServiceCalendar calendar = new ServiceCalendar(scope.trips(plan));
        List<Content> contents = new ArrayList<>();
        contents.add(new Content.Paragraph(imported.format() + ", "
                + scope.date().map(date -> ServiceDay.of(date) + ".").orElse("all days. " + calendar.describeRange())));
        contents.add(new Content.KeyFigures(List.of(
                figure("Stations", size.stations(), "The places at which passengers board, by name."),
                figure("Platforms", size.platforms(), "The points at which vehicles stop. A station has one or more."),
                figure("Lines", size.lines(), "The lines that have trips."),
                figure("Trips", size.trips(), "A trip is one run of a vehicle from a route's first stop to its last."),
                figure("Calls", size.calls(), "A call is one stop of one trip."),
                figure("Trip seconds", size.tripSeconds(), "The time of all trips together."))));
        int deadRuns = plan.getTimetables().stream()
                .mapToInt(timetable -> timetable.getDeadRuns().size())
                .sum();
        if (Operations.all(plan).findAny().isPresent()) {
            contents.add(new Content.Paragraph("The whole plan also has " + Cell.count(deadRuns, "dead run") + ", "
                    + Cell.count(plan.getDeadRunLinks().size(), "dead-run link") + " and "
                    + Cell.count(plan.getConnections().size(), "connection") + "."));
        }
        contents.add(new Content.Paragraph(
                "Timetables: " + (timetables.isEmpty() ? "none" : String.join(", ", timetables))));
        Section facts = new Section("Contents", contents);
        List<String> inferences = imported.findings().inferences();
        JsonObject json = new Json()
                .put("format", imported.format())
                .put("date", scope.date().map(LocalDate::toString).orElse(null))
                .put("stations", size.stations())
                .put("platforms", size.platforms())
                .put("lines", size.lines())
                .put("trips", size.trips())
                .put("calls", size.calls())
                .put("tripSeconds", size.tripSeconds())
                .put("timetables", Json.texts(timetables))
                .build();
        return new Answer(
                inferences.isEmpty()
                        ? List.of(facts)
                        : List.of(facts, Section.of("Added", new Content.Bullets(inferences))),
                () -> List.of(facts),
                json,
                true);
    }

    private static Content.KeyFigure figure(String label, long count, String explanation) {
        return new Content.KeyFigure(label, Cell.format(count, 0), "", explanation);
    }
}
