package org.clockface.network.ui.internal.tools;

import java.util.Arrays;
import org.clockface.model.Place;
import org.clockface.model.edit.Plans;
import org.clockface.network.ui.internal.Messages;
import org.clockface.network.ui.internal.parts.NetworkViewer;
import org.clockface.report.map.MapPoint;
import org.clockface.ui.plans.ElementActions;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** A text field on the map that renames a place. Enter or a click elsewhere stores the name, and Esc leaves it. */
public final class NameEditor {
    private static final int WIDTH = 190;

    private final NetworkViewer viewer;
    private final Place place;
    private final Text field;
    private boolean isDone;

    private NameEditor(NetworkViewer viewer, Place place) {
        this.viewer = viewer;
        this.place = place;
        field = new Text((Composite) viewer.getControl(), SWT.BORDER);
        field.setText(Plans.firstText(place.getName()));
        field.selectAll();
        MapPoint at = viewer.pixel(place);
        int height = field.computeSize(WIDTH, SWT.DEFAULT).y;
        field.setBounds(
                (int) Math.max(0, Math.min(viewer.camera().width() - WIDTH, at.x() + 10)),
                (int) Math.max(0, Math.min(viewer.camera().height() - height, at.y() - height / 2.0)),
                WIDTH,
                height);
        field.addListener(SWT.FocusOut, event -> finish(true, false));
        field.addListener(SWT.DefaultSelection, event -> finish(true, true));
        field.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                finish(false, true);
            }
        });
        field.setData(this);
    }

    public static void open(NetworkViewer viewer, Place place) {
        close(viewer);
        new NameEditor(viewer, place).field.setFocus();
    }

    /** Stores what is being typed, if anything. */
    public static void close(NetworkViewer viewer) {
        Arrays.stream(((Composite) viewer.getControl()).getChildren())
                .map(Control::getData)
                .filter(NameEditor.class::isInstance)
                .forEach(editor -> ((NameEditor) editor).finish(true, true));
    }

    private void finish(boolean stores, boolean returnsFocus) {
        if (isDone) {
            return;
        }
        isDone = true;
        String name = field.getText();
        if (returnsFocus) {
            viewer.getControl().forceFocus();
        }
        field.setVisible(false);
        // GTK may still be handling the field's event.
        field.getDisplay().asyncExec(field::dispose);
        if (stores
                && !name.isBlank()
                && !viewer.session().isClosed()
                && viewer.session().holds(place)) {
            Dialogs.attempt(Messages.Rename, () -> ElementActions.setName(viewer.session(), place, name));
        }
    }
}
