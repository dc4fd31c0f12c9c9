package org.clockface.exchange.gtfs.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.clockface.exchange.Findings;
import org.clockface.exchange.Importer;
import org.clockface.exchange.table.TableFolder;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.io.InputException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Reads a GTFS Schedule feed, from a zip archive or a folder. */
public final class GtfsImporter implements Importer {
    private static final List<String> REQUIRED = List.of("stop_times.txt", "trips.txt", "routes.txt", "stops.txt");

    @Override
    public boolean recognises(Path input) throws IOException {
        if (!TableFolder.isFolderOrZip(input)) {
            return false;
        }
        try (TableFolder files = new TableFolder(input)) {
            return REQUIRED.stream().anyMatch(files::hasAnywhere);
        }
    }

    @Override
    public void read(Path input, PlanBuilder builder, Findings findings, IProgressMonitor monitor)
            throws IOException, InputException {
        SubMonitor progress = SubMonitor.convert(monitor, 10);
        try (TableFolder files = new TableFolder(input)) {
            String folder = files.folderWith(REQUIRED.stream()
                            .filter(files::hasAnywhere)
                            .findFirst()
                            .orElseThrow())
                    .orElseThrow();
            Feed feed = new Feed(files, folder, findings, progress);
            List<String> missing =
                    REQUIRED.stream().filter(name -> !feed.has(name)).toList();
            InputException.require(
                    missing.isEmpty(), "The GTFS feed " + input + " has no " + String.join(" and no ", missing) + ".");
            InputException.require(
                    feed.has("calendar.txt") || feed.has("calendar_dates.txt"),
                    "The GTFS feed " + input + " has neither calendar.txt nor calendar_dates.txt.");

            Stops stops = new Stops(feed, builder);
            Map<String, FeedTrip> trips =
                    FeedTrip.readAll(feed, Routes.read(feed, builder), Calendars.read(feed, builder));
            progress.split(1);
            StopTimes.read(feed, trips, stops);
            progress.split(6);
            Frequencies.read(feed, trips);
            Shapes shapes = new Shapes(feed);
            progress.split(1);
            new TripAssembler(builder, findings, shapes).addAll(trips.values(), progress.split(2));
        }
    }
}
