package org.clockface.ui.plans;

import java.util.List;
import java.util.function.Supplier;
import org.clockface.editing.Labels;
import org.clockface.editing.network.Deletion;
import org.clockface.editing.properties.ElementProperties;
import org.clockface.model.Element;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.ui.internal.Messages;
import org.clockface.ui.widgets.Dialogs;
import org.clockface.ui.widgets.FormDialog;
import org.eclipse.emf.ecore.EObject;

/** Deleting and renaming, alike in every editor and view. */
public final class ElementActions {
    private ElementActions() {}

    /** Asks first where more than the elements themselves would go or change. */
    public static void delete(PlanSession session, List<? extends Element> elements) {
        if (elements.isEmpty()) {
            return;
        }
        Deletion deletion = new Deletion(session.plan(), elements);
        String label = Texts.format(Messages.DeleteLabel, Labels.of(elements));
        List<String> consequences = deletion.consequences();
        if (consequences.isEmpty()
                || Dialogs.confirm(
                        Messages.DeleteTitle,
                        label + "?\n\n" + String.join("\n", consequences),
                        Messages.DeleteTitle)) {
            session.tryEdit(label, plan -> deletion.apply());
        }
    }

    /** Does nothing for an element without a name. */
    public static void rename(PlanSession session, EObject element) {
        ElementProperties.name(element).ifPresent(property -> {
            FormDialog dialog = new FormDialog(Messages.RenameTitle, Messages.RenameTitle);
            Supplier<String> name = dialog.text(
                    property.label(), property.read(List.of(element)).orElseThrow());
            dialog.open(() -> setName(session, element, name.get()));
        });
    }

    public static void setName(PlanSession session, EObject element, String name) throws InputException {
        session.edit(
                Texts.format(Messages.RenameLabel, Labels.of(element)),
                plan -> ElementProperties.name(element).orElseThrow().write(plan, List.of(element), name));
    }
}
