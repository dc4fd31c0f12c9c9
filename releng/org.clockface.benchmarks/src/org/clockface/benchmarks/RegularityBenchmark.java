package org.clockface.benchmarks;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.clockface.exchange.Imports;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.snapshot.Scope;
import org.clockface.model.snapshot.TripData;
import org.clockface.regularity.Assessor;
import org.clockface.regularity.RegularitySettings;
import org.clockface.regularity.framework.FrameworkProposer;
import picocli.CommandLine;

/** Times the assessment of the TER day, and of ten times its trips. */
@CommandLine.Command(name = "benchmark-regularity")
public final class RegularityBenchmark implements Callable<Integer> {
    @CommandLine.Parameters
    private Path data;

    @Override
    public Integer call() throws InputException {
        LocalDate date = LocalDate.of(2019, 10, 17);
        OperatingDay day = OperatingDay.of(
                Imports.read(data.resolve("gtfs/sncf-ter-2019.zip"), Optional.of(date), null)
                        .plan(),
                Scope.ALL.on(date));
        Stopwatch.Work proposing =
                () -> Assessor.assess(day, RegularitySettings.DEFAULT, null).network();
        System.out.printf(
                "%d trips, proposal included: %.0f ms cold, %.0f ms warm%n",
                day.trips().size(), Stopwatch.once(proposing), Stopwatch.warm(proposing));
        RegularitySettings settings = RegularitySettings.DEFAULT.withFramework(FrameworkProposer.propose(day));
        for (int copies : new int[] {1, 10}) {
            OperatingDay more = day.withTrips(
                    "More",
                    day.trips().stream()
                            .flatMap(trip -> IntStream.range(0, copies)
                                    .mapToObj(copy -> new TripData(
                                            trip.id() + "-" + copy,
                                            trip.code(),
                                            trip.name(),
                                            trip.variant(),
                                            trip.timing(),
                                            trip.start() + 180 * copy,
                                            "",
                                            trip.vehicle())))
                            .toList());
            System.out.printf(
                    "%d trips against %d services: %.0f ms warm%n",
                    more.trips().size(),
                    settings.framework().size(),
                    Stopwatch.warm(() -> Assessor.assess(more, settings, null).network()));
        }
        return 0;
    }
}
