package org.clockface.model.typed;

import java.util.regex.Pattern;
import org.clockface.model.values.Names;

/** The headers of planners' sheets in English, German and French, as patterns for {@link Names#key}. */
public final class SheetHeaders {
    public static final Pattern NUMBER = Pattern.compile(
            "(train|trip|zug|fahrt|course)s?(number|nummer|numero|no|nr|id)?|(numero|no|n)(de|du)?(train|course)|number|nummer|numero|nr|no");
    public static final Pattern DAYS = Pattern.compile(
            "days?(ofoperation)?|operatingdays|runson|(verkehrs|betriebs|wochen)?tage?|jours?(decirculation)?|circulation|regime");
    public static final Pattern CATEGORY = Pattern.compile(
            "(train)?(category|type)|(zug)?(kategorie|gattung|art|typ)|categorie(detrain)?|typedetrain");
    public static final Pattern LINE = Pattern.compile("line|linie|ligne");
    public static final Pattern STATION = Pattern.compile("stations?|stops?|bahnhof|haltestelle|gares?|arrets?");
    public static final Pattern ARRIVAL = Pattern.compile("a|an|arr|arrival|ankunft|arrivee");
    public static final Pattern DEPARTURE = Pattern.compile("d|ab|dep|departure|abfahrt|depart");

    private SheetHeaders() {}

    /** Whether the cell says "arr" or "dep". */
    public static boolean isMark(String cell) {
        return ARRIVAL.matcher(Names.key(cell)).matches()
                || DEPARTURE.matcher(Names.key(cell)).matches();
    }
}
