package org.clockface.examples;

import java.util.function.Consumer;
import org.clockface.model.Plan;
import org.clockface.model.edit.PlanBuilder;

/** The plans that come with Clockface. Both are made up for it, and say so in their description. */
public enum Example {
    TRAM_CITY("Aldermouth trams (invented)", TramCity::build),
    GENEVE_LAUSANNE("Genève–Lausanne (invented day)", GeneveLausanne::build);

    private final String title;
    private final Consumer<PlanBuilder> content;

    Example(String title, Consumer<PlanBuilder> content) {
        this.title = title;
        this.content = content;
    }

    public String title() {
        return title;
    }

    /** A new copy. */
    public Plan plan() {
        PlanBuilder builder = new PlanBuilder(title);
        content.accept(builder);
        return builder.plan();
    }
}
