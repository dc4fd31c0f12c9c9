package org.clockface.regularity.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.io.InputException;
import org.clockface.model.snapshot.OperatingDay;
import org.clockface.model.text.Texts;
import org.clockface.regularity.Assessment;
import org.clockface.regularity.Assessor;
import org.clockface.regularity.internal.Messages;
import org.clockface.report.Cell;
import org.clockface.report.Content;
import org.clockface.report.Section;
import org.clockface.report.drawing.BarChart;
import org.clockface.report.drawing.Palette;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Several timetables against one framework. */
public final class SideBySide {
    private static final List<String> COLOURS = List.of(Palette.BLUE, Palette.ORANGE, Palette.GREEN, Palette.PURPLE);

    private SideBySide() {}

    /** Holds the other day against the first one's framework, even where that is proposed. */
    public static Assessment assess(Assessment first, OperatingDay other, IProgressMonitor monitor) {
        return Assessor.again(first, other, first.settings().tolerances(), monitor);
    }

    public static Section section(Assessment first, List<OperatingDay> others, IProgressMonitor monitor)
            throws InputException {
        SubMonitor progress = SubMonitor.convert(monitor, others.size());
        List<Assessment> all = Stream.concat(
                        Stream.of(first), others.stream().map(day -> assess(first, day, progress.split(1))))
                .toList();
        List<BarChart.Series> series = IntStream.range(0, all.size())
                .mapToObj(i -> new BarChart.Series(
                        all.get(i).day().timetable(),
                        COLOURS.get(i % COLOURS.size()),
                        all.get(i)
                                .network()
                                .cells()
                                .map(cell -> Double.isNaN(cell.number().orElseThrow())
                                        ? 0
                                        : 100 * cell.number().orElseThrow())
                                .toList()))
                .toList();
        List<Content> contents = new ArrayList<>(List.of(
                new Content.DataTable(
                        Messages.TimetablesAgainstSameFramework,
                        List.of(
                                Messages.Timetable,
                                Messages.Trips,
                                Messages.Regularity,
                                Messages.Structure,
                                Messages.Reinforcement),
                        all.stream()
                                .map(each -> Stream.concat(
                                                Stream.of(
                                                        Cell.of(each.day().timetable()),
                                                        Cell.of(each.day()
                                                                .trips()
                                                                .size())),
                                                each.network().cells())
                                        .toList())
                                .toList()),
                new Content.Chart(
                        Messages.IndexesOfNetwork,
                        "",
                        BarChart.draw(
                                List.of(Messages.Regularity, Messages.Structure, Messages.Reinforcement),
                                series,
                                "",
                                "%")),
                new Content.DataTable(
                        Messages.RegularityByService,
                        Stream.concat(Stream.of(Messages.Service), all.stream().map(each -> each.day()
                                        .timetable()))
                                .toList(),
                        IntStream.range(0, first.services().size())
                                .mapToObj(i -> Stream.concat(
                                                Stream.of(Cell.of(
                                                        first.services().get(i).name())),
                                                all.stream()
                                                        .map(each -> Cell.percent(each.services()
                                                                .get(i)
                                                                .indexes()
                                                                .regularity())))
                                        .toList())
                                .toList())));
        if (first.frameworkProposed() && !others.isEmpty()) {
            contents.add(1, ownProposals(first, others));
        }
        return RegularityReport.noting(first, Messages.SideBySide, contents);
    }

    /** A series that has moved as one misses the first timetable's slots, and is as regular as before. */
    private static Content ownProposals(Assessment first, List<OperatingDay> others) throws InputException {
        List<String> indexes = new ArrayList<>();
        for (OperatingDay day : others) {
            Assessment own = Assessor.assess(day, first.settings(), null);
            indexes.add(Texts.format(
                    Messages.For, Cell.percent(own.network().regularity()).text(), day.timetable()));
        }
        return new Content.Paragraph(
                Texts.format(Messages.ProposalHasMinutes, first.day().timetable(), String.join(", ", indexes)));
    }
}
