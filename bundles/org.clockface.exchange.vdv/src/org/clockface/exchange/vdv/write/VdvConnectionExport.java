package org.clockface.exchange.vdv.write;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.clockface.exchange.Findings;
import org.clockface.exchange.writing.ExportKeys;
import org.clockface.model.Connection;
import org.clockface.model.DayType;
import org.clockface.model.Plan;
import org.clockface.model.edit.Plans;

/** Writes EINZELANSCHLUSS and REC_UMS. The parts of the day that share a code are one connection. */
record VdvConnectionExport(VdvWriter tables, VdvNetworkExport network, VdvPointExport points) {
    /** The keys are those of the data set's day types, each of which stands for some of the plan's. */
    void write(Plan plan, Collection<Set<DayType>> days, ExportKeys<Set<DayType>> dayKeys, Findings findings) {
        Map<String, List<Connection>> connections = plan.getConnections().stream()
                .collect(Collectors.groupingBy(
                        each -> Plans.firstText(each.getCode(), each.getId()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        ExportKeys<String> keys =
                ExportKeys.numbers(List.copyOf(connections.keySet()), code -> code, "connections", findings);
        connections.forEach((code, parts) -> {
            Connection any = parts.get(0);
            tables.table("EINZELANSCHLUSS")
                    .add(
                            keys.of(code),
                            any.getName(),
                            network.line(any.getFeeder()),
                            any.getFeederDirection(),
                            points.of(any.getFeederStation()),
                            network.line(any.getOnward()),
                            any.getOnwardDirection(),
                            points.of(any.getOnwardStation()));
            days.forEach(types -> parts.stream()
                    .filter(part -> part.getDayType() == null || types.contains(part.getDayType()))
                    .forEach(part -> tables.table("REC_UMS")
                            .add(
                                    keys.of(code),
                                    dayKeys.of(types),
                                    part.getStart(),
                                    part.getEnd(),
                                    part.getLeastSeconds(),
                                    part.getMostSeconds())));
        });
    }
}
