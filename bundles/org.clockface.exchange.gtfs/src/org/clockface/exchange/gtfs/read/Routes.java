package org.clockface.exchange.gtfs.read;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.clockface.exchange.Findings;
import org.clockface.exchange.gtfs.internal.Messages;
import org.clockface.model.ClockfaceFactory;
import org.clockface.model.Line;
import org.clockface.model.Mode;
import org.clockface.model.Operator;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;

/** Turns routes.txt into lines. */
final class Routes {
    private Routes() {}

    static Map<String, Line> read(Feed feed, PlanBuilder builder) throws IOException, InputException {
        Map<String, Line> lines = new HashMap<>();
        Map<String, Operator> operators = operators(feed, builder);
        feed.read("routes.txt", List.of("route_id"), row -> {
            String id = row.text("route_id");
            if (lines.containsKey(id)) {
                feed.findings()
                        .add(Findings.Kind.SKIPPED, Messages.RoutesWithRepeatedId, id + " (" + row.where() + ")");
                return;
            }
            String type = row.text("route_type");
            Mode mode = type.matches("\\d{1,4}") ? mode(Integer.parseInt(type)) : Mode.OTHER;
            Line line = builder.line(row.text("route_short_name"), mode);
            if (mode == Mode.OTHER) {
                feed.findings()
                        .add(
                                Findings.Kind.SUSPECT,
                                Messages.RoutesOfType,
                                Texts.format(Messages.HasType, id, type),
                                line);
            }

            line.setCode(PlanBuilder.text(id));
            line.setOperator(
                    operators.size() == 1
                            ? operators.values().iterator().next()
                            : operators.get(row.text("agency_id")));
            line.setLongName(PlanBuilder.text(row.text("route_long_name")));
            String colour = row.text("route_color").replace("#", "").toUpperCase(Locale.ROOT);
            if (colour.matches("[0-9A-F]{6}")) {
                line.setColour("#" + colour);
            } else if (!colour.isEmpty()) {
                feed.findings().add(Findings.Kind.SKIPPED, Messages.RouteColoursThatAreNot, row.where(), line);
            }
            lines.put(id, line);
        });
        return lines;
    }

    private static Map<String, Operator> operators(Feed feed, PlanBuilder builder) throws IOException {
        Map<String, Operator> operators = new HashMap<>();
        try {
            feed.read(
                    "agency.txt",
                    List.of("agency_name"),
                    row -> operators.computeIfAbsent(row.text("agency_id"), id -> {
                        Operator operator =
                                builder.add(builder.plan().getOperators(), ClockfaceFactory.eINSTANCE.createOperator());
                        operator.setCode(PlanBuilder.text(id));
                        operator.setName(PlanBuilder.text(row.text("agency_name")));
                        operator.setUrl(PlanBuilder.text(row.text("agency_url")));
                        operator.setTimeZone(PlanBuilder.text(row.text("agency_timezone")));
                        return operator;
                    }));
        } catch (InputException e) {
            feed.findings().add(Findings.Kind.SKIPPED, Messages.AgencyTablesThatCannot, e.getMessage());
        }
        return operators;
    }

    /** Types from 100 are the extended ones, in groups of a hundred. */
    private static Mode mode(int routeType) {
        return switch (routeType < 100 ? routeType : routeType / 100 * 100) {
            case 0, 5, 900 -> Mode.TRAM;
            case 1, 12, 400, 500, 600 -> Mode.METRO;
            case 2, 100, 300 -> Mode.RAIL;
            case 3, 11, 200, 700, 800 -> Mode.BUS;
            case 4, 1000, 1200 -> Mode.FERRY;
            case 6, 7, 1300, 1400 -> Mode.CABLE;
            default -> Mode.OTHER;
        };
    }
}
