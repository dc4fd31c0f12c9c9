package org.clockface.editing.properties;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.clockface.editing.TypedText;
import org.clockface.editing.internal.Messages;
import org.clockface.model.Block;
import org.clockface.model.Element;
import org.clockface.model.Plan;
import org.clockface.model.Switch;
import org.clockface.model.edit.PlanBuilder;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.eclipse.emf.ecore.EObject;

/**
 * Something to know about an element, as text.
 *
 * @param label with the unit
 * @param choices what may be chosen; null where it is typed
 * @param writer null where it cannot be changed
 */
public record Property<T>(
        Class<T> type,
        String label,
        Kind kind,
        Function<T, String> reader,
        Function<Plan, List<String>> choices,
        Writer<T> writer) {
    /** How it is shown. A flag's text is "true" or "false". */
    public enum Kind {
        TEXT,
        FLAG,
        CHOICE,
        COLOUR
    }

    /** Checks the text and stores it. */
    @FunctionalInterface
    public interface Writer<T> {
        void write(PlanBuilder builder, T element, String text) throws InputException;
    }

    static <T> Property<T> fact(Class<T> type, String label, Function<T, String> reader) {
        return text(type, label, reader, null);
    }

    static <T> Property<T> text(Class<T> type, String label, Function<T, String> reader, Writer<T> writer) {
        return new Property<>(type, label, Kind.TEXT, reader, null, writer);
    }

    /** Any text, or none. */
    static <T> Property<T> free(Class<T> type, String label, Function<T, String> reader, BiConsumer<T, String> writer) {
        return text(type, label, reader, (builder, element, text) -> writer.accept(element, PlanBuilder.text(text)));
    }

    static <T> Property<T> name(Class<T> type, Function<T, String> reader, BiConsumer<T, String> writer) {
        return text(type, Messages.Name, reader, (builder, element, text) -> {
            InputException.require(!text.isEmpty(), Messages.ItCannotBeEmpty);
            writer.accept(element, PlanBuilder.text(text));
        });
    }

    static <T> Property<T> flag(Class<T> type, String label, Predicate<T> reader, BiConsumer<T, Boolean> writer) {
        return new Property<>(
                type,
                label,
                Kind.FLAG,
                element -> String.valueOf(reader.test(element)),
                null,
                (builder, element, text) -> writer.accept(element, Boolean.parseBoolean(text)));
    }

    /** Where the least is 0, an empty text stands for 0. */
    static <T> Property<T> number(
            Class<T> type,
            String label,
            double least,
            double most,
            ToDoubleFunction<T> reader,
            ObjDoubleConsumer<T> writer) {
        return text(
                type,
                label,
                element -> least == 0 && reader.applyAsDouble(element) == 0
                        ? ""
                        : Texts.plain(reader.applyAsDouble(element)),
                (builder, element, text) ->
                        writer.accept(element, least == 0 && text.isEmpty() ? 0 : TypedText.number(text, least, most)));
    }

    /** Empty where the elements differ. */
    public Optional<String> read(List<? extends EObject> elements) {
        Set<String> texts = elements.stream()
                .map(element -> Objects.toString(reader.apply(type.cast(element)), ""))
                .distinct()
                .limit(2)
                .collect(Collectors.toSet());
        return texts.size() == 1 ? texts.stream().findFirst() : Optional.empty();
    }

    /** A switch or block that is corrected is no longer marked as inferred. */
    public void write(Plan plan, List<? extends EObject> elements, String text) throws InputException {
        PlanBuilder builder = new PlanBuilder(plan);
        for (EObject element : elements) {
            if (read(List.of(element)).equals(Optional.of(text.strip()))) {
                continue;
            }
            try {
                if ((element instanceof Switch || element instanceof Block) && ((Element) element).isInferred()) {
                    ((Element) element).setInferred(false);
                }
                writer.write(builder, type.cast(element), text.strip());
            } catch (InputException e) {
                throw new InputException(label + ": " + e.getMessage(), e);
            }
        }
    }
}
