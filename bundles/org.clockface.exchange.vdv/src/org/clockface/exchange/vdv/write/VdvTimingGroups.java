package org.clockface.exchange.vdv.write;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.clockface.exchange.Findings;
import org.clockface.exchange.vdv.internal.Messages;
import org.clockface.exchange.vdv.values.PointKey;
import org.clockface.model.DeadRunLink;
import org.clockface.model.Plan;
import org.clockface.model.edit.Plans;

/** Writes run and dwell times in timing groups. Times keep their source's group unless that gives a link another time. */
final class VdvTimingGroups {
    /** How many of the newest groups are tried before another is begun. */
    private static final int GROUPS_TRIED = 12;

    /** The run to the next point, or where that is null the dwell. */
    record Slot(int department, PointKey point, PointKey next) {
        static Slot dwell(PointKey point) {
            return new Slot(0, point, null);
        }
    }

    private final VdvWriter tables;
    private final Findings findings;
    private final Map<Long, Map<Slot, Integer>> groups = new HashMap<>();
    private final long firstFree;
    private long nextFree;

    VdvTimingGroups(Plan plan, VdvWriter tables, Findings findings) {
        this.tables = tables;
        this.findings = findings;
        firstFree = 1
                + LongStream.concat(
                                Plans.variants(plan)
                                        .flatMap(variant -> variant.getTimings().stream())
                                        .flatMapToLong(timing -> number(timing.getCode()).stream()),
                                plan.getDeadRunLinks().stream()
                                        .map(DeadRunLink::getTimingGroups)
                                        .filter(Objects::nonNull)
                                        .flatMapToLong(each -> each.stream().asLongStream()))
                        .max()
                        .orElse(0);
        nextFree = firstFree;
    }

    private static OptionalLong number(String code) {
        return code != null && code.matches("\\d{1,9}") ? OptionalLong.of(Long.parseLong(code)) : OptionalLong.empty();
    }

    /** Writes those of the times that the group does not have yet, and returns its number. The code may be null. */
    long place(String code, Map<Slot, Integer> times) {
        OptionalLong own = number(code);
        long group = LongStream.concat(
                        own.stream(), LongStream.range(Math.max(firstFree, nextFree - GROUPS_TRIED), nextFree))
                .filter(each -> fits(each, times))
                .findFirst()
                .orElseGet(() -> nextFree++);
        if (own.isPresent() && own.getAsLong() != group) {
            findings.add(Findings.Kind.REPAIRED, Messages.TimingsMovedToNewTiming, code);
        }
        Map<Slot, Integer> written = declare(group);
        times.forEach((slot, seconds) -> {
            if (written.putIfAbsent(slot, seconds) == null) {
                write(group, slot, seconds);
            }
        });
        return group;
    }

    private boolean fits(long group, Map<Slot, Integer> times) {
        Map<Slot, Integer> written = groups.getOrDefault(group, Map.of());
        return times.entrySet().stream().allMatch(time -> written.getOrDefault(time.getKey(), time.getValue())
                .equals(time.getValue()));
    }

    /** Lists the group in MENGE_FGR, once, and returns its times. */
    Map<Slot, Integer> declare(long group) {
        return groups.computeIfAbsent(group, key -> {
            tables.table("MENGE_FGR").add(group, group);
            return new HashMap<>();
        });
    }

    private void write(long group, Slot slot, int seconds) {
        if (slot.next != null) {
            tables.table("SEL_FZT_FELD")
                    .add(
                            slot.department,
                            group,
                            slot.point.type(),
                            slot.point.number(),
                            slot.next.number(),
                            slot.next.type(),
                            seconds);
        } else if (seconds > 0) {
            tables.table("ORT_HZTF").add(group, slot.point.type(), slot.point.number(), seconds);
        }
    }
}
