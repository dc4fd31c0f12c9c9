package org.clockface.exchange.gtfs.read;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clockface.exchange.Findings;
import org.clockface.exchange.calls.CallSequence;
import org.clockface.exchange.gtfs.internal.Messages;
import org.clockface.model.Block;
import org.clockface.model.ClockfaceFactory;
import org.clockface.model.DayType;
import org.clockface.model.DeadRun;
import org.clockface.model.Timetable;
import org.clockface.model.Timing;
import org.clockface.model.Trip;
import org.clockface.model.Variant;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.text.Texts;
import org.clockface.model.values.ClockTime;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Turns the feed's trips into variants, timings, blocks and the operated timetable. */
final class TripAssembler {
    /** What VDV 452 numbers a run to a line's start. */
    private static final int DEAD_RUN_KIND = 4;

    private record Departure(Timing timing, int start, DayType dayType) {}

    private final PlanBuilder builder;
    private final Findings findings;
    private final Shapes shapes;
    private final Timetable timetable;
    private final Map<String, Block> blocks = new HashMap<>();
    private final Map<Departure, String> seen = new HashMap<>();

    TripAssembler(PlanBuilder builder, Findings findings, Shapes shapes) {
        this.builder = builder;
        this.findings = findings;
        this.shapes = shapes;
        timetable = builder.timetable("Operated");
    }

    void addAll(Collection<FeedTrip> trips, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, trips.size());
        for (FeedTrip trip : trips) {
            progress.split(1);
            if (trip.fault().isEmpty()) {
                add(trip);
            }
            trip.fault()
                    .ifPresent(fault -> findings.add(
                            Findings.Kind.SKIPPED, fault.what(), trip.id + " (" + fault.where() + ")", trip.line));
            trip.stopTimes.clear();
        }
        if (timetable.getTrips().isEmpty()) {
            findings.add(Findings.Kind.SUSPECT, Messages.FeedsWithoutSingleUsableTrip, "");
        }
    }

    private void add(FeedTrip source) {
        try {
            CallSequence calls = CallSequence.of(source.stopTimes, source.id, source.line, findings);
            if (calls.isDeadRun()) {
                addDeadRuns(source, calls);
            } else {
                add(source, calls);
            }
        } catch (CallSequence.Refusal e) {
            source.reject(
                    e.getMessage(),
                    e.sequence() < 0
                            ? Messages.StopTimesTxt
                            : Texts.format(Messages.StopTimesTxtStopSequence, e.sequence()));
        }
    }

    private void add(FeedTrip source, CallSequence calls) {
        Variant variant = builder.variant(source.line, source.direction, calls.platforms());
        shapes.measure(source.shapeId, variant, calls.timing(), builder.links());
        Timing timing = builder.timing(variant, calls.timing());
        boolean byFrequency = !source.starts.isEmpty();
        for (int start : byFrequency ? source.starts : List.of(calls.start())) {
            Trip trip = builder.trip(timetable, timing, start, source.dayType);
            trip.setCode(PlanBuilder.text(byFrequency ? source.id + "@" + ClockTime.format(start) : source.id));
            trip.setName(PlanBuilder.text(source.name));
            trip.setHeadsign(PlanBuilder.text(source.headsign));
            // The trips of a frequency overlap, so one block cannot run them all.
            if (!source.blockId.isEmpty() && !byFrequency) {
                trip.setBlock(blocks.computeIfAbsent(source.blockId, this::block));
            }
            String twin = seen.putIfAbsent(new Departure(timing, start, source.dayType), trip.getCode());
            if (twin != null) {
                findings.add(
                        Findings.Kind.SUSPECT,
                        Messages.DuplicateTripsKept,
                        Texts.format(Messages.Equals, trip.getCode(), twin),
                        source.line);
            }
        }
    }

    private void addDeadRuns(FeedTrip source, CallSequence calls) {
        for (int start : source.starts.isEmpty() ? List.of(calls.start()) : source.starts) {
            DeadRun run = builder.add(timetable.getDeadRuns(), ClockfaceFactory.eINSTANCE.createDeadRun());
            run.setCode(PlanBuilder.text(source.id));
            run.setKind(DEAD_RUN_KIND);
            run.setLine(source.line);
            run.setFrom(calls.platforms().get(0));
            run.setTo(calls.platforms().get(calls.platforms().size() - 1));
            run.setStart(start);
            run.setSeconds(calls.timing().arrivals().last());
            run.setDayType(source.dayType);
            if (!source.blockId.isEmpty() && source.starts.isEmpty()) {
                run.setBlock(blocks.computeIfAbsent(source.blockId, this::block));
            }
            findings.add(Findings.Kind.INFERRED, Messages.DeadRunsFromTrips, source.id, source.line);
        }
    }

    private Block block(String id) {
        Block block = builder.block(timetable);
        block.setCode(PlanBuilder.text(id));
        return block;
    }
}
