package org.example.walk;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;

/** The real mouse and keyboard, moved by xdotool. */
final class Hand {
    private Hand() {}

    private static void xdotool(Object... words) {
        List<String> command = Stream.concat(
                        Stream.of("xdotool"), Arrays.stream(words).map(String::valueOf))
                .toList();
        try {
            if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
                throw new AssertionError(command + " has failed");
            }
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(command + " has failed", e);
        }
        Screen.pause(150);
    }

    static void click(Point at) {
        xdotool("mousemove", at.x, at.y, "sleep", 0.1, "click", 1);
    }

    static void doubleClick(Point at) {
        xdotool("mousemove", at.x, at.y, "sleep", 0.1, "click", "--repeat", 2, "--delay", 40, 1);
    }

    static void drag(Point from, Point to) {
        step("mousemove", from.x, from.y);
        step("mousedown", 1);
        for (int quarter = 1; quarter <= 4; quarter++) {
            step("mousemove", from.x + (to.x - from.x) * quarter / 4, from.y + (to.y - from.y) * quarter / 4);
        }
        step("mouseup", 1);
    }

    /** Lets the workbench catch up, since GTK merges the moves that it has not got round to. */
    private static void step(Object... words) {
        xdotool(words);
        Screen.read(() -> true);
    }

    /** Clicks the button, tool or tab. */
    static void press(String text) {
        click(Screen.place(text));
    }

    /** Out of the way, so that no tooltip shows. */
    static void rest() {
        xdotool("mousemove", 640, 32);
    }

    static void keys(String... keys) {
        Arrays.stream(keys).forEach(key -> xdotool("key", key));
    }

    /** Replaces the text that has the focus. */
    static void type(Object text) {
        keys("ctrl+a");
        xdotool("type", "--delay", 8, text);
    }

    static void enter(String label, Object text) {
        click(Screen.field(label));
        type(text);
    }

    /** Answers the system's file dialog, beside which the workbench answers no questions. It drops keys until it has read its folder. */
    static void chooseFile(String titleStart, Object file) {
        for (int tries = 0; tries < 300 && !activeTitle().startsWith(titleStart); tries++) {
            Screen.pause(100);
        }
        for (int tries = 0; tries < 10 && activeTitle().startsWith(titleStart); tries++) {
            Screen.pause(1000);
            type(file);
            Screen.pause(500);
            keys("Return");
            Screen.pause(1500);
        }
    }

    private static String activeTitle() {
        try {
            return new String(
                    new ProcessBuilder("xdotool", "getactivewindow", "getwindowname")
                            .start()
                            .getInputStream()
                            .readAllBytes(),
                    StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new AssertionError("xdotool has failed", e);
        }
    }
}
