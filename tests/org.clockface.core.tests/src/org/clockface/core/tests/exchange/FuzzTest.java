package org.clockface.core.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Random;
import org.clockface.core.tests.inputs.Inputs;
import org.clockface.model.Plan;
import org.clockface.model.io.InputException;
import org.clockface.model.io.PlanFiles;
import org.clockface.model.typed.TypedTimes;
import org.clockface.model.values.ClockTime;
import org.clockface.plugins.Contribution;
import org.clockface.tests.support.SmallFeed;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded damage to small files gives a plan that can be saved, or a refusal. Set clockface.fuzz.rounds for a long run. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("clockface.fuzz.rounds", 400);
    private static final List<String> PIECES = List.of(
            "",
            "",
            ";",
            ",",
            "\t",
            "\"",
            "\n",
            "\r",
            "-",
            "|",
            ":",
            ".",
            " ",
            "0",
            "1",
            "2",
            "5",
            "9",
            "24",
            "99999999999",
            "\0",
            "NULL",
            "h",
            "PM",
            "é",
            "\uD83D\uDE8B",
            "+1h",
            "<",
            "1e9");

    @TempDir
    Path folder;

    private static String damage(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int left = 1 + random.nextInt(3); left > 0 && !damaged.isEmpty(); left--) {
            int at = random.nextInt(damaged.length());
            int lineStart = damaged.lastIndexOf("\n", at - 1) + 1;
            int lineEnd = damaged.indexOf("\n", at) < 0 ? damaged.length() : damaged.indexOf("\n", at) + 1;
            switch (random.nextInt(12)) {
                case 0 -> damaged.delete(lineStart, lineEnd);
                case 1 -> damaged.insert(lineStart, damaged.substring(lineStart, lineEnd));
                default -> damaged.replace(at, at + random.nextInt(4), PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return damaged.toString();
    }

    /** Returns whether it was refused. */
    private boolean check(Path input, String text) throws InputException {
        Plan plan;
        try {
            plan = Inputs.read(input).plan();
        } catch (InputException e) {
            assertFalse(
                    e instanceof Contribution.Failure
                            || e.getMessage().contains("Exception")
                            || e.getMessage().contains("more memory"),
                    () -> e.getMessage() + " "
                            + (e.getCause() == null ? "" : List.of(e.getCause().getStackTrace())) + "\n" + text);
            return true;
        }
        PlanFiles.save(plan, folder.resolve("plan.clockface"));
        assertTrue(EcoreUtil.equals(plan, PlanFiles.load(folder.resolve("plan.clockface"))), text);
        return false;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"small.x10", "operations.x10", "small-sheet.csv", "small-framework.csv", "format-1.clockface"})
    void files(String name) throws Exception {
        Random random = new Random(name.hashCode());
        assertFalse(check(Inputs.example(name), name));
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = damage(Inputs.text(name), random);
            refused += check(Files.write(folder.resolve(name), text.getBytes(StandardCharsets.UTF_8)), text) ? 1 : 0;
        }
        assertTrue(refused > 0 && refused < ROUNDS);
    }

    @Test
    void feeds() throws Exception {
        Random random = new Random(3);
        SmallFeed feed = new SmallFeed()
                .with("frequencies", "trip_id,start_time,end_time,headway_secs", "out,06:00:00,06:30:00,900")
                .with("calendar_dates", "service_id,date,exception_type", "s,20250607,1");
        Path input = feed.writeFolder(folder, StandardCharsets.UTF_8);
        List<String> tables = List.of(
                "agency", "routes", "stops", "calendar", "calendar_dates", "trips", "stop_times", "frequencies");
        for (int round = 0; round < ROUNDS; round++) {
            String table = tables.get(round % tables.size());
            String text = damage(feed.text(table), random);
            check(
                    Files.write(input.resolve(table + ".txt"), text.getBytes(StandardCharsets.UTF_8))
                            .getParent(),
                    text);
            Files.writeString(input.resolve(table + ".txt"), feed.text(table));
        }
    }

    /** What is read as a time has the digits of that time in it, in their order. */
    @Test
    void times() {
        Random random = new Random(4);
        List<String> forms = List.of("5:03", "05:03:00", "5.03", "5h03", "0503", "5:03 PM", "24:10", "123:45:06");
        for (int round = 0; round < 50 * ROUNDS; round++) {
            String cell = damage(forms.get(round % forms.size()), random);
            for (OptionalInt read : List.of(TypedTimes.parse(cell), ClockTime.parse(cell))) {
                read.ifPresent(time -> assertTrue(
                        time >= 0
                                && cell.matches(
                                        cell.toUpperCase(Locale.ROOT).contains("M")
                                                ? "(?s)\\d.*%02d.*".formatted(time / 60 % 60)
                                                : "0*%d\\D*%02d(\\D%02d)?"
                                                        .formatted(time / 3600, time / 60 % 60, time % 60)),
                        cell + " as " + time));
            }
        }
    }
}
