package org.example.walk;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;

/** Opens the dialogs, runs each analysis and shows each tab in German, whose words are the longest. */
final class German {
    private static final String MORE = "Mehr Einstellungen";

    private final Consumer<String> look;
    private final Set<String> seen = new HashSet<>(Set.of("Willkommen"));

    German(Consumer<String> look) {
        this.look = look;
    }

    void walk() {
        Screen.place(Walk.EXAMPLE);
        look.accept("welcome");
        Hand.press(Walk.EXAMPLE);
        Walk.waitForPlan(Walk.EXAMPLE);
        for (String key : List.of("n", "i", "e")) {
            Hand.keys("ctrl+" + key);
            Screen.place("Abbrechen");
            look.accept("dialog-" + key);
            Hand.press("Abbrechen");
        }
        Screen.place("Eigenschaften");
        lookAtTabs("network");
        analyse("F5", "Als Fahrplan übernehmen");
        analyse("F6", "Taktindex");
        analyse("F7", "als optimal bewiesen");
        analyse("F8", "Mittlere Verspätung");
        analyse("F9", "Die Feinabstimmung senkt");
        Hand.press("Störungen");
        Hand.press("Störung durchspielen");
        Hand.click(Screen.firstRow());
        Hand.press("Diesen Abschnitt sperren");
        Screen.waitForText("Fahrgäste verlieren");
        lookAtTabs("disruptions");
        Walk.save();
    }

    private void analyse(String key, String result) {
        Hand.keys(key);
        Screen.waitForText(result);
        if (Screen.read(() -> Screen.link(MORE).isPresent())) {
            Hand.click(Screen.find(MORE, () -> Screen.link(MORE)));
        }
        lookAtTabs(key);
    }

    /** Looks at what shows now, and then behind each tab that it has not seen. */
    private void lookAtTabs(String screen) {
        look.accept(screen);
        List<String> tabs = Screen.read(() -> Screen.all(CTabFolder.class)
                .flatMap(folder -> Arrays.stream(folder.getItems())
                        .filter(tab -> tab.isShowing() && tab != folder.getSelection() && tab.getImage() != null))
                .map(CTabItem::getText)
                .filter(seen::add)
                .toList());
        for (String tab : tabs) {
            Hand.press(tab);
            look.accept(screen + "-" + tabs.indexOf(tab));
        }
    }
}
