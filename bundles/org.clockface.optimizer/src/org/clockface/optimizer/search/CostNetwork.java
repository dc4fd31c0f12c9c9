package org.clockface.optimizer.search;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.clockface.model.values.IntSequence;
import org.clockface.optimizer.problem.Conflict;
import org.clockface.optimizer.problem.Problem;
import org.clockface.optimizer.problem.Requirement;

/**
 * The objective as a sum of integer terms over one variable per journey. One more variable stands for the clock, so
 * that start-time requirements are differences too, and turning all variables alike never changes a cost.
 */
public final class CostNetwork {
    /** Any cost at or above this means invalid. Two such costs can be added without overflow. */
    public static final long FORBIDDEN = 1L << 61;

    static final int UNASSIGNED = -1;

    private static final BigInteger MAX_TOTAL = BigInteger.ONE.shiftLeft(58);

    private final int interval;
    private final int clock;
    private final int stepsPerMinute;
    private final Map<Term, Conflict> meanings;
    private final List<Term> terms;
    private final List<List<Term>> termsByVariable = new ArrayList<>();

    /** The cost that stands for an objective of 1. */
    private final BigInteger unit;

    public CostNetwork(Problem problem) {
        interval = problem.interval();
        stepsPerMinute = problem.stepsPerMinute();
        clock = problem.journeys().size();
        meanings = new LinkedHashMap<>();
        Map<List<Problem.Departure>, List<String>> types = platformTypes(problem);
        long departures = types.entrySet().stream()
                .mapToLong(type -> (long) type.getKey().size() * type.getValue().size())
                .sum();
        long squares = types.entrySet().stream()
                .mapToLong(type -> (long) type.getKey().size()
                        * type.getKey().size()
                        * type.getValue().size())
                .sum();
        long bestRatings = Math.max(
                1,
                problem.requirements().stream()
                        .mapToLong(Requirement::bestRating)
                        .sum());
        BigDecimal alpha = BigDecimal.valueOf(problem.requirements().isEmpty() ? 0 : problem.alpha())
                .stripTrailingZeros();

        // Exact where that fits into a long. Otherwise each 1/δ is rounded once, which keeps equal headways equal.
        BigInteger exact = headwayMultiple()
                .multiply(BigInteger.valueOf(interval * bestRatings))
                .multiply(BigInteger.TEN.pow(Math.max(0, alpha.scale())));
        unit = exact.min(MAX_TOTAL.divide(BigInteger.valueOf(1 + departures + 3 * squares)));

        long[] costByHeadway = IntStream.rangeClosed(0, interval)
                .mapToLong(headway -> headway == 0 ? FORBIDDEN : scaled(BigDecimal.ONE.subtract(alpha), headway))
                .toArray();
        types.forEach((type, platforms) -> {
            int[] journeys = new int[type.size()];
            int[] steps = new int[type.size()];
            Arrays.setAll(journeys, i -> type.get(i).journey());
            Arrays.setAll(steps, i -> type.get(i).step());
            meanings.put(
                    new SpacingTerm(journeys, steps, costByHeadway, platforms.size()),
                    new Conflict(Arrays.stream(journeys).boxed().toList(), platforms, null));
        });
        long perRating = scaled(alpha.multiply(BigDecimal.valueOf(squares)), interval * bestRatings);
        Map<String, Integer> indexes = problem.journeyIndexes();
        for (Requirement requirement : problem.requirements()) {
            meanings.put(
                    ratingTerm(problem, indexes, requirement, perRating),
                    new Conflict(
                            requirement
                                    .ends()
                                    .map(end -> indexes.get(end.journey()))
                                    .toList(),
                            List.of(),
                            requirement));
        }
        problem.pins()
                .forEach((journey, pinned) -> meanings.put(
                        new RatingTerm(
                                clock,
                                indexes.get(journey),
                                IntStream.range(0, interval)
                                        .mapToLong(step -> step == pinned ? 0 : FORBIDDEN)
                                        .toArray()),
                        new Conflict(List.of(indexes.get(journey)), List.of(), null)));
        terms = List.copyOf(meanings.keySet());
        indexTerms();
    }

    private CostNetwork(CostNetwork whole, List<Term> terms) {
        interval = whole.interval;
        stepsPerMinute = whole.stepsPerMinute;
        clock = whole.clock;
        unit = whole.unit;
        meanings = whole.meanings;
        this.terms = terms;
        indexTerms();
    }

    private void indexTerms() {
        for (int variable = 0; variable <= clock; variable++) {
            termsByVariable.add(new ArrayList<>());
        }
        for (Term term : terms) {
            for (int variable : term.scope()) {
                termsByVariable.get(variable).add(term);
            }
        }
    }

    /** The same variables under other terms. */
    CostNetwork withTerms(List<Term> others) {
        return new CostNetwork(this, others);
    }

    List<Term> terms() {
        return terms;
    }

    Conflict meaning(Term term) {
        return meanings.get(term);
    }

    /** What these values break. */
    public List<Conflict> broken(int[] values) {
        return terms.stream()
                .filter(term -> term.cost(values) >= FORBIDDEN)
                .map(meanings::get)
                .toList();
    }

    private Map<List<Problem.Departure>, List<String>> platformTypes(Problem problem) {
        Map<List<Problem.Departure>, List<String>> types = new LinkedHashMap<>();
        problem.departures().forEach((platform, departures) -> {
            List<Problem.Departure> relative = new ArrayList<>(departures.size());
            for (Problem.Departure each : departures) {
                relative.add(new Problem.Departure(
                        each.journey(),
                        Math.floorMod(each.step() - departures.get(0).step(), interval)));
            }
            types.computeIfAbsent(relative, key -> new ArrayList<>()).add(platform);
        });
        return types;
    }

    private BigInteger headwayMultiple() {
        return IntStream.rangeClosed(1, interval)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)));
    }

    private long scaled(BigDecimal numerator, long denominator) {
        return numerator
                .multiply(new BigDecimal(unit))
                .divide(BigDecimal.valueOf(denominator), 0, RoundingMode.HALF_EVEN)
                .longValueExact();
    }

    private Term ratingTerm(Problem problem, Map<String, Integer> indexes, Requirement requirement, long perRating) {
        ToIntFunction<Requirement.CallRef> minute = end -> end == null
                ? 0
                : problem.journeys()
                        .get(indexes.get(end.journey()))
                        .calls()
                        .get(end.call())
                        .step();
        int shift = minute.applyAsInt(requirement.to()) - minute.applyAsInt(requirement.from());
        long[] costs = IntStream.range(0, interval)
                .map(difference -> requirement.ratings().get(Math.floorMod(difference + shift, interval)))
                .mapToLong(rating -> rating == 0 ? FORBIDDEN : rating * perRating)
                .toArray();
        return new RatingTerm(
                requirement.from() == null
                        ? clock
                        : indexes.get(requirement.from().journey()),
                indexes.get(requirement.to().journey()),
                costs);
    }

    static long add(long first, long second) {
        return Math.min(FORBIDDEN, first + second);
    }

    static long sum(List<Term> summands, int[] values) {
        long sum = 0;
        for (int i = 0; i < summands.size() && sum < FORBIDDEN; i++) {
            sum = add(sum, summands.get(i).cost(values));
        }
        return sum;
    }

    public int interval() {
        return interval;
    }

    int size() {
        return clock + 1;
    }

    List<Term> termsOf(int variable) {
        return termsByVariable.get(variable);
    }

    /** The sets of variables that no term joins. Each can be solved alone. */
    List<int[]> components() {
        List<int[]> components = new ArrayList<>();
        boolean[] seen = new boolean[size()];
        for (int first = 0; first < size(); first++) {
            List<Integer> members = new ArrayList<>();
            IntConsumer visit = variable -> {
                if (!seen[variable]) {
                    seen[variable] = true;
                    members.add(variable);
                }
            };
            visit.accept(first);
            for (int i = 0; i < members.size(); i++) {
                termsOf(members.get(i))
                        .forEach(term -> Arrays.stream(term.scope()).forEach(visit));
            }
            if (!members.isEmpty()) {
                components.add(
                        members.stream().mapToInt(variable -> variable).sorted().toArray());
            }
        }
        return components;
    }

    public int[] unassigned() {
        int[] values = new int[size()];
        Arrays.fill(values, UNASSIGNED);
        return values;
    }

    /** With unassigned variables, this is the published bound. */
    public long cost(int[] values) {
        return sum(terms, values);
    }

    /** Empty for a forbidden cost. */
    public OptionalDouble objective(long cost) {
        return cost >= FORBIDDEN
                ? OptionalDouble.empty()
                : OptionalDouble.of(new BigDecimal(cost)
                        .multiply(BigDecimal.valueOf(stepsPerMinute))
                        .divide(new BigDecimal(unit), MathContext.DECIMAL64)
                        .doubleValue());
    }

    /** The journeys' values, read against the clock's. */
    public IntSequence startMinutes(int[] values) {
        int zero = termsOf(clock).isEmpty() ? 0 : values[clock];
        return IntSequence.of(Arrays.stream(values, 0, clock).map(value -> Math.floorMod(value - zero, interval)));
    }

    public int[] values(IntSequence startMinutes) {
        return IntStream.concat(startMinutes.stream().map(minute -> Math.floorMod(minute, interval)), IntStream.of(0))
                .toArray();
    }

    /** One that a single journey, or none, already makes impossible. */
    Optional<Term> firstImpossibleTerm() {
        int[] values = unassigned();
        return terms.stream()
                .filter(term -> Arrays.stream(term.scope()).anyMatch(variable -> {
                    values[variable] = 0;
                    boolean forbidden = term.cost(values) >= FORBIDDEN;
                    values[variable] = UNASSIGNED;
                    return forbidden;
                }))
                .findFirst();
    }

    public boolean hasImpossibleTerm() {
        return firstImpossibleTerm().isPresent();
    }
}
