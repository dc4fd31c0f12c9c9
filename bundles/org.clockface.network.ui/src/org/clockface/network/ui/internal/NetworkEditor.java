package org.clockface.network.ui.internal;

import org.clockface.network.ui.internal.parts.NetworkViewer;
import org.clockface.ui.plans.PlanEditor;
import org.clockface.ui.plans.PlanSession;
import org.clockface.ui.widgets.Actions;
import org.clockface.ui.widgets.Pictures;
import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.gef.EditDomain;
import org.eclipse.swt.widgets.Composite;

/** The graphical editor of a plan's network. */
public final class NetworkEditor extends PlanEditor {
    private NetworkViewer viewer;

    @Override
    public void createPartControl(Composite parent) {
        viewer = new NetworkViewer(parent, session());
        EditDomain domain = new DefaultEditDomain(this);
        domain.setCommandStack(new org.eclipse.gef.commands.CommandStack() {
            @Override
            public void execute(org.eclipse.gef.commands.Command command) {
                // Each command records itself on the plan's stack.
                if (command != null && command.canExecute()) {
                    command.execute();
                }
            }
        });
        domain.addViewer(viewer);
        getSite().setSelectionProvider(viewer);
        Actions.contextMenu(
                viewer.getControl(),
                menu -> Pictures.addExports(menu, viewer.getControl(), getPartName(), viewer::picture));
    }

    public NetworkViewer viewer() {
        return viewer;
    }

    @Override
    protected void changed(PlanSession.Change change) {
        if (viewer != null) {
            viewer.changed(change);
        }
    }

    @Override
    public void setFocus() {
        viewer.getControl().setFocus();
    }
}
