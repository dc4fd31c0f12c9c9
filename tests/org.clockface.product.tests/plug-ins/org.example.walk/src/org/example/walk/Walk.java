package org.example.walk;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.clockface.network.ui.internal.NetworkEditor;
import org.clockface.ui.widgets.Theme;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Uses the running product as a new user would. The environment names the walk, a folder for pictures, and a feed. */
public final class Walk implements IStartup {
    static final String EXAMPLE = "Aldermouth trams (invented)";

    private final String name = System.getenv("WALK");
    private final Path pictures = Path.of(System.getenv("WALK_PICTURES"));

    @Override
    public void earlyStartup() {
        new Thread(
                        () -> {
                            try {
                                switch (name) {
                                    case "first" -> first();
                                    case "again" -> again();
                                    case "german" -> new German(this::look).walk();
                                    default -> without();
                                }
                                System.out.println("The walk has ended.");
                                Hand.keys("ctrl+q");
                            } catch (AssertionError | RuntimeException e) {
                                e.printStackTrace();
                                try {
                                    Screen.save(pictures.resolve(name + "-failure.png"));
                                } finally {
                                    Runtime.getRuntime().halt(1);
                                }
                            }
                        },
                        "Walk")
                .start();
    }

    private void look(String screen) {
        Hand.rest();
        Screen.look(pictures.resolve(name + "-" + screen + ".png"));
    }

    private static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** The map changes its size with the perspective, so nothing on it may be aimed at before. */
    private static void show(String perspective) {
        Hand.press(perspective);
        Screen.waitFor(perspective, () -> page().getPerspective().getLabel().equals(perspective));
    }

    static void waitForPlan(String plan) {
        Screen.waitFor(
                plan,
                () -> NetworkEditor.active().isPresent()
                        && Drawing.plan().getName().equals(plan)
                        && Screen.all(ToolBar.class).findAny().isPresent());
    }

    /** On the example, in the light theme. It ends by choosing the dark one. */
    private void first() {
        Screen.place(EXAMPLE);
        look("welcome");
        Hand.press(EXAMPLE);
        waitForPlan(EXAMPLE);
        look("network");
        Hand.keys("F5");
        Screen.waitForText("Take as a Timetable");
        look("retiming");
        show("Network");
        Drawing.drawALine(Drawing.moveAStation());
        look("drawn");
        analyse("Optimized", "Operated", "Retimed");
        Path exported = export();
        usePlugIns();
        importFeed(exported, Optional.empty());
        Hand.keys("alt+h", "a");
        Screen.waitForText("org.example.waiting 1.0.0");
        look("about");
        Hand.press("Close");
        Hand.press("Optimizer");
        Screen.waitForText("Interval (min)");
        Hand.keys("F1");
        Screen.waitFor("the browser", () -> Files.exists(Path.of(System.getProperty("user.home"), "browsed.txt")));
        Hand.keys("alt+v", "t", "d");
        Hand.press("OK");
        Screen.waitForText("Interval (min)");
    }

    /** Finds all as it was left, and goes on with the feed in the dark theme. */
    private void again() {
        waitForPlan("first");
        Screen.waitFor(
                "the last perspective and theme",
                () -> page().getPerspective().getLabel().equals("Optimizer")
                        && Theme.of(Drawing.viewer().getControl()).isDark());
        show("Network");
        Hand.press(EXAMPLE);
        waitForPlan(EXAMPLE);
        Screen.waitFor(
                "the saved work",
                () -> Drawing.plan().getLines().size() == 7
                        && Drawing.plan().getTimetables().size() == 3);
        String feed = System.getenv("WALK_FEED");
        if (feed != null) {
            importFeed(Path.of(feed), Optional.of("bus"));
        }
        Drawing.drawALine(Drawing.moveAStation());
        look("drawn");
        Hand.press("Time-Distance");
        look("diagram");
        Hand.press("Problems");
        look("problems");
        if (feed == null) {
            analyse("Optimized 2", "Operated", "Retimed", "Optimized");
        } else {
            analyse("Optimized", "Operated", "Retimed");
        }
        export();
        Hand.keys("alt+h", "w");
        Screen.place("Draw a Network…");
        look("welcome");
    }

    /** With the analysis of that name removed: the examples open, the other perspectives show, and a plan is saved. */
    private void without() {
        Screen.place("Network");
        List<String> perspectives = Screen.read(() -> Arrays.stream(
                        PlatformUI.getWorkbench().getPerspectiveRegistry().getPerspectives())
                .map(IPerspectiveDescriptor::getLabel)
                .toList());
        // Of the five perspectives, the simulation brings two.
        if (perspectives.size() != (name.equals("simulation") ? 3 : 4)
                || perspectives.stream().anyMatch(name::equalsIgnoreCase)) {
            throw new AssertionError("The perspectives are " + perspectives);
        }
        for (String example : List.of("Genève–Lausanne (invented day)", EXAMPLE)) {
            Hand.keys("alt+h", "w");
            Hand.press(example);
            waitForPlan(example);
        }
        Drawing.moveAStation();
        save();
        for (String perspective : perspectives) {
            Hand.press(perspective);
            look(perspective);
        }
    }

    private void importFeed(Path feed, Optional<String> leftOutMode) {
        Hand.keys("ctrl+i");
        Hand.enter("Input:", feed);
        look("source");
        Hand.press("Next >");
        Screen.row("tram");
        leftOutMode.ifPresent(mode -> Hand.click(Screen.row(mode)));
        look("import");
        Hand.press("Finish");
        waitForPlan(feed.getFileName().toString().replace(".zip", ""));
        Screen.waitFor("trams alone", () -> Drawing.plan().getLines().stream()
                .allMatch(line -> line.getMode().getLiteral().equals("tram")));
        look("imported");
    }

    /** The comparison must list just these timetables. */
    private void analyse(String... timetables) {
        Hand.keys("F6");
        Screen.waitForText("Regularity index");
        look("regularity");
        Hand.keys("F5");
        Screen.waitForText("Take as a Timetable");
        look("retimed");
        Hand.press("Take as a Timetable");
        Hand.keys("F7");
        // At the interval that keeps a real city's service, the search ends at its time limit.
        Screen.waitForText(
                Screen.read(() -> EXAMPLE.equals(Drawing.plan().getName()))
                        ? "proven optimal"
                        : "not proven; at least");
        look("optimizer");
        Hand.press("Add as a Timetable");
        Hand.press("Simulation");
        Hand.press("Simulate");
        Screen.waitForText("Mean delay");
        look("simulation");
        Hand.press("Timetables");
        Screen.waitFor("the timetables side by side", () -> Screen.all(Table.class)
                .anyMatch(table -> Arrays.stream(table.getItems())
                        .map(row -> row.getText(0))
                        .toList()
                        .equals(List.of(timetables))));
        look("comparison");
        if (name.equals("first")) {
            tryADisruption();
        }
        save();
    }

    /** Finds the fragile stretches, and compares the responses at the worst. */
    private void tryADisruption() {
        Hand.press("Disruptions");
        Hand.press("Try the Disruption");
        Hand.click(Screen.firstRow());
        look("fragility");
        Hand.press("Close This Stretch");
        Screen.waitForText("Passengers lose");
        look("disruptions");
    }

    static void save() {
        Hand.keys("ctrl+s");
        Screen.waitFor("saving", () -> !Drawing.viewer().session().isDirty());
    }

    private Path export() {
        Path file = Path.of(System.getProperty("user.home"), name + ".zip");
        Hand.keys("ctrl+e");
        Screen.place("Choose File…");
        look("export");
        Hand.press("Choose File…");
        Hand.chooseFile("Export as GTFS", file);
        Screen.waitForText("Saved as " + file);
        look("exported");
        Hand.press("OK");
        return file;
    }

    /** The sample works, and the one that throws is named. */
    private void usePlugIns() {
        Hand.press("Regularity");
        Hand.keys("alt+a", "End", "Return");
        Screen.waitForText("Expected wait");
        Hand.keys("alt+v", "v", "End", "Return");
        Screen.waitFor("the overlay", () -> Drawing.viewer().overlay().title().equals("Expected wait"));
        look("plug-in");
        Hand.keys("alt+v", "v", "End", "Up", "Return");
        Screen.waitForText("The plug-in org.example.faulty has failed");
        Hand.press("OK");
        Screen.waitForText("Expected wait");
        Hand.keys("alt+a", "End", "Up", "Return");
        Screen.waitForText("The plug-in org.example.faulty has failed");
    }
}
