package org.clockface.validation;

import java.util.List;
import org.clockface.model.Element;

/**
 * Something wrong with a plan. What an ordinary feed contains is no error.
 *
 * @param isError true where an analysis cannot run or would be wrong; otherwise it is a warning
 * @param elements those concerned, the place on the map first where there is one
 */
public record Fault(boolean isError, String message, List<Element> elements) {
    public Fault {
        elements = List.copyOf(elements);
    }

    public static Fault error(String message, Element... elements) {
        return new Fault(true, message, List.of(elements));
    }

    public static Fault warning(String message, Element... elements) {
        return new Fault(false, message, List.of(elements));
    }
}
