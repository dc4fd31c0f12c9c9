package org.clockface.exchange.netex.read;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.clockface.exchange.Findings;
import org.clockface.exchange.netex.internal.Messages;
import org.clockface.model.ClockfaceFactory;
import org.clockface.model.Line;
import org.clockface.model.Mode;
import org.clockface.model.Operator;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.edit.Plans;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;

/** Turns the lines that journeys use into the plan's, with their operators. */
final class Lines {
    private final Delivery delivery;
    private final PlanBuilder builder;
    private final Map<String, Line> lines = new HashMap<>();
    private final Map<String, Operator> operators = new HashMap<>();
    private final Map<Line, Map<Mode, Integer>> modes = new LinkedHashMap<>();

    Lines(Delivery delivery, PlanBuilder builder) {
        this.delivery = delivery;
        this.builder = builder;
    }

    /** The journey's mode is a vote for the line's. */
    Line of(String id, String journeyMode) throws InputException {
        // A file of one line need not name it everywhere.
        Node node = id.isEmpty() && delivery.all("Line").size() == 1
                ? delivery.all("Line").iterator().next()
                : delivery.get("Line", id);
        InputException.require(node != Node.NONE || !id.isEmpty(), Messages.NoLine);
        Line line = lines.computeIfAbsent(Plans.firstText(node.id(), id), code -> create(node, code));
        modes.computeIfAbsent(line, key -> new EnumMap<>(Mode.class))
                .merge(mode(journeyMode) == Mode.OTHER ? line.getMode() : mode(journeyMode), 1, Integer::sum);
        return line;
    }

    private Line create(Node node, String code) {
        Line line = builder.line(node.text("PublicCode", "ShortName"), mode(node.text("TransportMode")));
        line.setCode(PlanBuilder.text(code));
        line.setLongName(PlanBuilder.text(node.text("Name")));
        String colour = node.text("Presentation/Colour").replace("#", "").toUpperCase(Locale.ROOT);
        line.setColour(colour.matches("[0-9A-F]{6}") ? "#" + colour : null);
        Node company =
                delivery.get("Operator", node.ref("OperatorRef", "additionalOperators/OperatorRef", "AuthorityRef"));
        line.setOperator(
                company == Node.NONE
                        ? null
                        : operators.computeIfAbsent(company.id(), id -> {
                            Operator operator = builder.add(
                                    builder.plan().getOperators(), ClockfaceFactory.eINSTANCE.createOperator());
                            operator.setCode(PlanBuilder.text(id));
                            operator.setName(PlanBuilder.text(company.text("Name", "LegalName")));
                            operator.setUrl(PlanBuilder.text(company.text("ContactDetails/Url")));
                            operator.setTimeZone(PlanBuilder.text(delivery.all("DefaultLocale").stream()
                                    .map(each -> each.text("TimeZone"))
                                    .filter(zone -> zone.contains("/"))
                                    .findFirst()
                                    .orElse(null)));
                            return operator;
                        }));
        return line;
    }

    /** Some data sets call every line a bus, and state the real mode with each journey. */
    void settleModes(Findings findings) {
        modes.forEach((line, votes) -> {
            Mode most = Collections.max(votes.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            if (most != line.getMode()) {
                findings.add(
                        Findings.Kind.INFERRED,
                        Messages.ModesOfLinesFromTheir,
                        Texts.format(Messages.Is, Plans.label(line), most.getLiteral()),
                        line);
                line.setMode(most);
            }
        });
    }

    private static Mode mode(String name) {
        return switch (name) {
            case "tram" -> Mode.TRAM;
            case "metro" -> Mode.METRO;
            case "rail", "intercityRail", "urbanRail" -> Mode.RAIL;
            case "bus", "coach", "trolleyBus" -> Mode.BUS;
            case "water", "ferry" -> Mode.FERRY;
            case "cableway", "funicular", "lift" -> Mode.CABLE;
            default -> Mode.OTHER;
        };
    }
}
