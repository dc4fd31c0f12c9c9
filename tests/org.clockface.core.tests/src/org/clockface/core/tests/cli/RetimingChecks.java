package org.clockface.core.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.clockface.tests.support.RealData;
import org.junit.jupiter.api.Assumptions;

/** What the JSON of a retiming on a real feed must satisfy. */
final class RetimingChecks {
    private RetimingChecks() {}

    static double number(JsonObject json, String path) {
        JsonElement element = json;
        for (String name : path.split("\\.")) {
            element = element.getAsJsonObject().get(name);
        }
        return element.getAsDouble();
    }

    static void checkStudy(JsonObject study) {
        assertEquals(number(study, "operated.departures"), number(study, "retimed.departures"));
        assertEquals(
                number(study, "operated.meanDelay") - number(study, "retimed.meanDelay"),
                number(study, "retiming.gain.meanDelay.mean"),
                1e-9);
        assertTrue(number(study, "retiming.gain.meanDelay.mean") > 0);
        assertTrue(number(study, "retiming.retimed.clashes") < number(study, "retiming.today.clashes"));
        assertTrue(number(study, "retiming.retimed.wait") <= number(study, "retiming.today.wait"));
        assertTrue(number(study, "retiming.retimed.vehicles") <= number(study, "retiming.today.vehicles"));
        assertTrue(
                number(study, "retiming.retimed.regularityIndex") >= number(study, "retiming.today.regularityIndex"));
    }

    /** Has an independent script score the feed and its retimed export. Skips where it or Python is missing. */
    static void checkExport(Path feed, String date, Path plan, JsonObject retiming) throws Exception {
        Path script = RealData.file("../tools/score_day.py");
        Assumptions.assumeTrue(Files.exists(script), "Skipped: there is no " + script);
        Path export = plan.resolveSibling("retimed.zip");
        Invocation.json("export", plan, "--timetable", "Retimed", "--format", "gtfs", "-o", export);
        Process python;
        try {
            python = new ProcessBuilder("python3", script.toString(), feed.toString(), date, export.toString())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            python = Assumptions.abort("Skipped: python3 is not installed");
        }
        String output = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, python.waitFor(), output);
        JsonObject scored = JsonParser.parseString(output).getAsJsonObject();
        assertEquals(120, number(scored, "largestShift"));
        for (String timetable : List.of("today.", "retimed.")) {
            assertEquals(number(scored, timetable + "clashes"), number(retiming, timetable + "clashes"));
            assertEquals(number(scored, timetable + "wait"), number(retiming, timetable + "wait"), 0.0051);
            assertEquals(number(scored, timetable + "meetings"), number(retiming, timetable + "meetings"), 0.051);
            assertEquals(number(scored, timetable + "cost"), number(retiming, timetable + "cost"), 0.0051);
        }
    }
}
