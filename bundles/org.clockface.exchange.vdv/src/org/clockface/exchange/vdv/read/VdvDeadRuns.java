package org.clockface.exchange.vdv.read;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.clockface.exchange.Findings;
import org.clockface.exchange.vdv.internal.Messages;
import org.clockface.exchange.vdv.values.PointKey;
import org.clockface.model.ClockfaceFactory;
import org.clockface.model.DeadRun;
import org.clockface.model.DeadRunLink;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.values.IntSequence;

/** Reads the ways that empty vehicles take, from REC_UEB and UEB_FZT, and the trips on them. */
final class VdvDeadRuns {
    private final VdvPoints points;
    private final PlanBuilder builder;
    private final Findings findings;
    private final Map<VdvRoutes.LinkKey, SortedMap<Long, Integer>> secondsByGroup = new HashMap<>();

    VdvDeadRuns(VdvTables tables, VdvPoints points, PlanBuilder builder, Findings findings) throws InputException {
        this.points = points;
        this.builder = builder;
        this.findings = findings;
        for (VdvRow row : tables.rows("UEB_FZT")) {
            long group = row.number("FGR_NR");
            Texts.require(group == (int) group, Messages.FgrNrHasMore, row.where(), group);
            secondsByGroup.computeIfAbsent(key(row), link -> new TreeMap<>()).put(group, row.seconds("UEB_FAHRZEIT"));
        }
        for (VdvRow row : tables.rows("REC_UEB")) {
            addLink(row);
        }
    }

    private static VdvRoutes.LinkKey key(VdvRow row) throws InputException {
        return new VdvRoutes.LinkKey(
                row.numberOr("BEREICH_NR", 0),
                row.point(),
                new PointKey(row.number("UEB_ZIEL_TYP"), row.number("UEB_ZIEL")));
    }

    private void addLink(VdvRow row) throws InputException {
        VdvRoutes.LinkKey key = key(row);
        if (points.point(key.from()) == null || points.point(key.to()) == null) {
            findings.add(Findings.Kind.SKIPPED, Messages.DeadRunLinksThatEnd, row.where());
            return;
        }
        SortedMap<Long, Integer> seconds = secondsByGroup.getOrDefault(key, Collections.emptySortedMap());
        DeadRunLink link =
                builder.add(builder.plan().getDeadRunLinks(), ClockfaceFactory.eINSTANCE.createDeadRunLink());
        link.setFrom(points.point(key.from()));
        link.setTo(points.point(key.to()));
        link.setLength(Math.max(0, row.numberOr("UEB_LAENGE", 0)));
        if (!seconds.isEmpty()) {
            link.setTimingGroups(IntSequence.of(seconds.keySet().stream().mapToInt(Long::intValue)));
            link.setSeconds(IntSequence.of(seconds.values().stream().mapToInt(Integer::intValue)));
        }
    }

    /** The run of a row of REC_FRT, without its day type and block. Each link takes its ordinary time, or else its dead-run time. */
    DeadRun read(VdvRow row, VdvRoutes.Course course, VdvTimes times) throws InputException {
        List<PointKey> way = course.points();
        Texts.require(
                way.size() > 1 && points.point(way.get(0)) != null && points.point(way.get(way.size() - 1)) != null,
                Messages.DeadRunEndsAtNeither,
                row.where());
        long group = row.number("FGR_NR");
        int seconds = 0;
        for (int i = 1; i < way.size(); i++) {
            VdvRoutes.LinkKey link = new VdvRoutes.LinkKey(course.department(), way.get(i - 1), way.get(i));
            seconds += times.run(group, link)
                    .or(() -> Optional.ofNullable(secondsByGroup.get(link)).map(byGroup -> byGroup.get(group)))
                    .orElseThrow(() -> Texts.refusal(Messages.LinkOfDeadRun, row.where()));
        }
        DeadRun run = ClockfaceFactory.eINSTANCE.createDeadRun();
        run.setCode(String.valueOf(row.number("FRT_FID")));
        run.setKind((int) row.number("FAHRTART_NR"));
        run.setLine(course.line());
        run.setFrom(points.point(way.get(0)));
        run.setTo(points.point(way.get(way.size() - 1)));
        run.setStart(row.seconds("FRT_START"));
        run.setSeconds(seconds);
        return run;
    }
}
