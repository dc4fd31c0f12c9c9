package org.clockface.optimizer.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.values.IntSequence;
import org.clockface.model.values.Names;
import org.clockface.optimizer.internal.Messages;

/**
 * The periodic problem of Ullrich, Lückerath and Speckenmeyer (2013): choose each journey's start minute.
 *
 * @param interval in steps; every journey repeats after it
 * @param stepsPerMinute 1, or 2 for the half-minute grid
 * @param pins fixed start steps, by journey id
 * @param alpha the weight of the requirements against even spacing, from 0 to 1
 */
public record Problem(
        int interval,
        int stepsPerMinute,
        double alpha,
        List<Journey> journeys,
        List<Requirement> requirements,
        Map<String, Integer> pins) {
    public static final double DEFAULT_ALPHA = 0.5;
    public static final int MAX_INTERVAL = 240;
    public static final int MAX_JOURNEYS = 3000;

    /** A platform, and the steps from the journey's start to its departure there; at the last call, its arrival. */
    public record Call(String platform, int step) {}

    /** A journey, by its place in the list, leaving a platform so many steps after its start. */
    public record Departure(int journey, int step) {}

    /** A trip that runs once in each interval. The papers and the problem files call it a variant. */
    public record Journey(String id, String line, List<Call> calls) {
        public Journey {
            calls = List.copyOf(calls);
        }
    }

    public Problem {
        journeys = List.copyOf(journeys);
        requirements = List.copyOf(requirements);
        pins = Collections.unmodifiableMap(new TreeMap<>(pins));
    }

    /** On whole minutes, and without pins. */
    public Problem(int interval, double alpha, List<Journey> journeys, List<Requirement> requirements) {
        this(interval, 1, alpha, journeys, requirements, Map.of());
    }

    public Grid grid() {
        return new Grid(stepsPerMinute, interval);
    }

    public Problem withAlpha(double weight) {
        return new Problem(interval, stepsPerMinute, weight, journeys, requirements, pins);
    }

    public Problem withoutPins() {
        return new Problem(interval, stepsPerMinute, alpha, journeys, requirements, Map.of());
    }

    /** Whether shifting all starts alike changes nothing. */
    public boolean canRotate() {
        return pins.isEmpty() && requirements.stream().allMatch(requirement -> requirement.from() != null);
    }

    /** By platform. A journey's last call is no departure. */
    public Map<String, List<Departure>> departures() {
        Map<String, List<Departure>> byPlatform = new LinkedHashMap<>();
        for (int journey = 0; journey < journeys.size(); journey++) {
            List<Call> calls = journeys.get(journey).calls();
            for (Call call : calls.subList(0, calls.size() - 1)) {
                byPlatform
                        .computeIfAbsent(call.platform(), key -> new ArrayList<>(2))
                        .add(new Departure(journey, call.step()));
            }
        }
        return byPlatform;
    }

    /** The steps between the departures, round the clock. */
    public int[] headways(List<Departure> departures, IntSequence starts) {
        int[] times = departures.stream()
                .mapToInt(each -> (starts.get(each.journey()) + each.step()) % interval)
                .sorted()
                .toArray();
        return IntStream.range(0, times.length)
                .map(i -> (i + 1 < times.length ? times[i + 1] : times[0] + interval) - times[i])
                .toArray();
    }

    private int indexOf(Requirement.CallRef end) {
        return IntStream.range(0, journeys.size())
                .filter(i -> journeys.get(i).id().equals(end.journey()))
                .findFirst()
                .orElseThrow();
    }

    public Call call(Requirement.CallRef end) {
        return journeys.get(indexOf(end)).calls().get(end.call());
    }

    /** The place among the requirement's ratings that these starts give it. */
    public int offset(Requirement requirement, IntSequence starts) {
        ToIntFunction<Requirement.CallRef> time =
                end -> end == null ? 0 : starts.get(indexOf(end)) + call(end).step();
        return Math.floorMod(time.applyAsInt(requirement.to()) - time.applyAsInt(requirement.from()), interval);
    }

    /** The place of each journey in the list, by its id. */
    public Map<String, Integer> journeyIndexes() {
        Map<String, Integer> indexes = new HashMap<>();
        IntStream.range(0, journeys.size())
                .forEach(i -> indexes.putIfAbsent(journeys.get(i).id(), i));
        return indexes;
    }

    public static void validate(double minutes, double alpha) throws InputException {
        Texts.require(
                minutes >= 1 && minutes <= MAX_INTERVAL && 2 * minutes == Math.rint(2 * minutes),
                Messages.IntervalMustBe1,
                MAX_INTERVAL,
                Double.isFinite(minutes) ? Texts.plain(minutes) : minutes);
        Texts.require(alpha >= 0 && alpha <= 1, Messages.AlphaMustBe0, alpha);
    }

    public void validate() throws InputException {
        validate(grid().interval(), alpha);
        InputException.require(!journeys.isEmpty(), Messages.ProblemHasNoVariants);
        Texts.require(
                journeys.size() <= MAX_JOURNEYS, Messages.ProblemHasVariantsAndLimit, journeys.size(), MAX_JOURNEYS);
        Map<String, Integer> indexes = journeyIndexes();
        for (int i = 0; i < journeys.size(); i++) {
            Journey journey = journeys.get(i);
            Texts.require(indexes.get(journey.id()) == i, Messages.TwoVariantsHaveId, journey.id());
            Texts.require(journey.calls().size() >= 2, Messages.VariantHasFewerThanTwo, journey.id());
        }
        for (String pinned : pins.keySet()) {
            Texts.require(indexes.containsKey(pinned), Messages.PinNamesUnknownVariant, pinned);
        }
        for (int i = 0; i < requirements.size(); i++) {
            validate(requirements.get(i), Texts.format(Messages.RequirementValue, i + 1), indexes);
        }
    }

    private void validate(Requirement requirement, String name, Map<String, Integer> indexes) throws InputException {
        List<Integer> ratings = requirement.ratings();
        InputException.require(
                ratings.size() == interval,
                stepsPerMinute == 1
                        ? Texts.format(Messages.HasRatingsAndInterval, name, ratings.size(), grid().text(interval))
                        : Texts.format(
                                Messages.HasRatingsAndIntervalOfMinutes, name, ratings.size(), grid().text(interval)));
        Texts.require(
                ratings.stream().allMatch(rating -> rating >= 0 && rating <= 3), Messages.HasRatingThatIsNot, name);
        for (Requirement.CallRef end : requirement.ends().toList()) {
            if (!indexes.containsKey(end.journey())) {
                throw Texts.refusal(
                        Messages.NamesUnknownVariantNearestIds,
                        name,
                        end.journey(),
                        Names.nearest(end.journey(), indexes.keySet()));
            }
            int calls = journeys.get(indexes.get(end.journey())).calls().size();
            Texts.require(
                    end.call() >= 0 && end.call() < calls,
                    Messages.NamesCallOfWhoseCalls,
                    name,
                    end.call(),
                    end.journey(),
                    calls - 1);
        }
    }
}
