package org.clockface.exchange.vdv.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.clockface.exchange.Findings;
import org.clockface.exchange.table.ExportKeys;
import org.clockface.model.Line;
import org.clockface.model.Link;
import org.clockface.model.Mode;
import org.clockface.model.Plan;
import org.clockface.model.Platform;
import org.clockface.model.Station;
import org.clockface.model.Timing;
import org.clockface.model.Variant;
import org.clockface.model.edit.LinkIndex;
import org.clockface.model.edit.Plans;
import org.clockface.model.values.GeoPosition;

/** Writes points, routes, links and timing groups. Each timing becomes a group, and each mode a department. */
final class VdvNetworkExport {
    private final VdvWriter tables;
    private final Findings findings;
    private final LinkIndex links;
    private final ExportKeys<Station> stations;
    private final ExportKeys<Object> points;
    private final ExportKeys<Line> lines;
    private final Map<Variant, String> variantKeys = new HashMap<>();
    private final Map<Variant, List<String>> courses = new HashMap<>();
    private final Map<Timing, Integer> groups = new HashMap<>();
    private final Set<Object> written = new HashSet<>();
    private final Map<Station, Integer> pointsOfStation = new HashMap<>();

    VdvNetworkExport(Plan plan, VdvWriter tables, Findings findings) {
        this.tables = tables;
        this.findings = findings;
        links = new LinkIndex(plan);
        List<Platform> stops = plan.getStations().stream()
                .flatMap(station -> station.getPlatforms().stream())
                .map(ExportKeys::sourceStop)
                .distinct()
                .toList();
        stations = ExportKeys.numbers(plan.getStations(), Station::getCode, "stations", findings);
        points = ExportKeys.numbers(
                List.<Object>copyOf(stops), stop -> ((Platform) stop).getCode(), "platforms", findings);
        lines = ExportKeys.numbers(plan.getLines(), Line::getCode, "lines", findings);
        tables.table("MENGE_ONR_TYP", "ONR_TYP_NR:n2 STR_ONR_TYP:c6 ONR_TYP_TEXT:c40")
                .add(PointKey.STOP, "HP", "Haltepunkt");
        tables.table("MENGE_ORT_TYP", "ORT_TYP_NR:n2 ORT_TYP_TEXT:c40").add(1, "Haltestelle");
        plan.getLines().stream().map(Line::getMode).distinct().forEach(mode -> tables.table(
                        "MENGE_BEREICH", "BEREICH_NR:n3 STR_BEREICH:c6 BEREICH_TEXT:c40")
                .add(department(mode), mode.getName(), mode.getName()));
        stops.forEach(stop -> point(stop, 0));
        for (Line line : plan.getLines()) {
            ExportKeys<Variant> keys = ExportKeys.texts(line.getVariants(), Variant::getCode);
            line.getVariants().stream()
                    .filter(variant -> Plans.calls(variant).size() > 1)
                    .forEach(variant -> route(variant, keys.of(variant)));
        }
    }

    private static int department(Mode mode) {
        return mode.getValue() + 1;
    }

    /** Times are keyed by point, so a route that leaves a stop again does so from a further point. */
    private String point(Platform stop, int earlierDepartures) {
        Object point = earlierDepartures == 0 ? stop : List.of(stop, earlierDepartures);
        String key = points.of(point);
        if (written.add(point)) {
            Station station = stop.getStation();
            GeoPosition position = stop.getPosition() != null ? stop.getPosition() : station.getPosition();
            tables.table(
                            "REC_ORT",
                            "ONR_TYP_NR:n2 ORT_NR:n6 ORT_NAME:c40 ORT_REF_ORT:n6 ORT_REF_ORT_TYP:n2 ORT_REF_ORT_KUERZEL:c8 ORT_REF_ORT_NAME:c40 ORT_POS_LAENGE:n10 ORT_POS_BREITE:n10")
                    .add(
                            PointKey.STOP,
                            key,
                            stop.getName(),
                            stations.of(station),
                            1,
                            stations.of(station),
                            station.getName(),
                            position == null ? 0 : VdvPoints.pack(position.longitude()),
                            position == null ? 0 : VdvPoints.pack(position.latitude()));
            tables.table("REC_HP", "ONR_TYP_NR:n2 ORT_NR:n6 HALTEPUNKT_NR:n2 ZUSATZ_INFO:c40")
                    .add(PointKey.STOP, key, pointsOfStation.merge(station, 1, Integer::sum), "");
            if (earlierDepartures > 0) {
                findings.add(
                        Findings.Kind.INFERRED,
                        "further points, for stops that a route leaves twice",
                        station.getName());
            }
        }
        return key;
    }

    private void route(Variant variant, String key) {
        Line line = variant.getLine();
        List<Platform> stops =
                Plans.calls(variant).stream().map(ExportKeys::sourceStop).toList();
        List<String> course = IntStream.range(0, stops.size())
                .mapToObj(call -> point(
                        stops.get(call),
                        call == stops.size() - 1 ? 0 : Collections.frequency(stops.subList(0, call), stops.get(call))))
                .toList();
        variantKeys.put(variant, key);
        courses.put(variant, course);
        tables.table(
                        "REC_LID",
                        "LI_NR:n6 STR_LI_VAR:c6 ROUTEN_NR:n3 LI_RI_NR:n3 BEREICH_NR:n3 LI_KUERZEL:c6 LIDNAME:c40 ROUTEN_ART:n2")
                .add(
                        lines.of(line),
                        key,
                        line.getVariants().indexOf(variant) + 1,
                        Math.max(1, variant.getDirection()),
                        department(line.getMode()),
                        Plans.label(line),
                        line.getLongName(),
                        1);
        List<Link> along = links.along(variant);
        int call = -1;
        double metres = 0;
        for (int step = 0; step < variant.getSteps().size(); step++) {
            metres += step == 0 || step > along.size() ? 0 : along.get(step - 1).getLength();
            if (Plans.isCall(variant.getSteps().get(step))) {
                tables.table("LID_VERLAUF", "LI_LFD_NR:n3 LI_NR:n6 STR_LI_VAR:c6 ONR_TYP_NR:n2 ORT_NR:n6")
                        .add(++call + 1, lines.of(line), key, PointKey.STOP, course.get(call));
                if (call > 0 && written.add(List.of(line.getMode(), course.get(call - 1), course.get(call)))) {
                    tables.table(
                                    "REC_SEL",
                                    "BEREICH_NR:n3 ONR_TYP_NR:n2 ORT_NR:n6 SEL_ZIEL:n6 SEL_ZIEL_TYP:n2 SEL_LAENGE:n5")
                            .add(
                                    department(line.getMode()),
                                    PointKey.STOP,
                                    course.get(call - 1),
                                    course.get(call),
                                    PointKey.STOP,
                                    Math.round(metres));
                }
                metres = 0;
            }
        }
    }

    /** Writes the group when it is first asked for. */
    int group(Timing timing) {
        if (groups.containsKey(timing)) {
            return groups.get(timing);
        }
        int group = groups.size() + 1;
        groups.put(timing, group);
        List<String> course = courses.get(timing.getVariant());
        Line line = timing.getVariant().getLine();
        tables.table("MENGE_FGR", "FGR_NR:n9 FGR_TEXT:c40").add(group, String.valueOf(group));
        VdvWriter.Table dwells = tables.table("ORT_HZTF", "FGR_NR:n9 ONR_TYP_NR:n2 ORT_NR:n6 HP_HZT:n6");
        for (int call = 0; call < course.size() - 1; call++) {
            tables.table(
                            "SEL_FZT_FELD",
                            "BEREICH_NR:n3 FGR_NR:n9 ONR_TYP_NR:n2 ORT_NR:n6 SEL_ZIEL:n6 SEL_ZIEL_TYP:n2 SEL_FZT:n6")
                    .add(
                            department(line.getMode()),
                            group,
                            PointKey.STOP,
                            course.get(call),
                            course.get(call + 1),
                            PointKey.STOP,
                            timing.getRunSeconds().get(call));
            if (call > 0 && timing.getDwellSeconds().get(call) > 0) {
                dwells.add(
                        group,
                        PointKey.STOP,
                        course.get(call),
                        timing.getDwellSeconds().get(call));
            }
        }
        if (timing.getDwellSeconds().get(0) + timing.getDwellSeconds().last() > 0) {
            findings.add(Findings.Kind.SKIPPED, "dwells at the first or last stop of a timing", "");
        }
        return group;
    }

    String line(Variant variant) {
        return lines.of(variant.getLine());
    }

    String variant(Variant variant) {
        return variantKeys.get(variant);
    }

    List<String> course(Variant variant) {
        return courses.get(variant);
    }
}
