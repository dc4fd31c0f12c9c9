package org.clockface.ui.internal;

import java.util.List;
import java.util.Optional;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.ui.plans.OpenPlans;
import org.clockface.ui.plans.PlanInput;
import org.clockface.ui.plans.PlanWorkspace;
import org.clockface.ui.widgets.Actions;
import org.clockface.ui.widgets.Controls;
import org.clockface.ui.widgets.Dialogs;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;

/** The plans of the workspace. */
public final class PlansView extends ViewPart {
    private final IResourceChangeListener listener =
            event -> Display.getDefault().asyncExec(this::refresh);
    private TableViewer viewer;
    private Composite empty;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        empty = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(empty);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(empty);
        Controls.paragraph(empty, Messages.NoPlans);
        Controls.button(empty, Messages.ImportTimetable, () -> Actions.execute("org.clockface.ui.import"));
        viewer = new TableViewer(parent, SWT.SINGLE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
        Image icon = ResourceLocator.imageDescriptorFromBundle(PlansView.class, "icons/plan.svg")
                .map(new LocalResourceManager(JFaceResources.getResources(), parent)::create)
                .orElse(null);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.setLabelProvider(
                LabelProvider.createTextImageProvider(file -> PlanWorkspace.name((IFile) file), file -> icon));
        viewer.addOpenListener(event -> selected().ifPresent(PlansView::open));
        Actions.contextMenu(viewer.getControl(), menu -> selected().ifPresent(file -> {
            menu.add(Actions.of(Messages.Open, () -> open(file)));
            menu.add(Actions.of(file.isLinked() ? Messages.RemoveFromList : Messages.DeletePlan, () -> delete(file)));
        }));
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        refresh();
    }

    private Optional<IFile> selected() {
        return Optional.ofNullable((IFile) viewer.getStructuredSelection().getFirstElement());
    }

    private static void open(IFile file) {
        Dialogs.attempt(Messages.OpenPlan, () -> OpenPlans.open(file));
    }

    private void delete(IFile file) {
        String title = Messages.DeleteTitle;
        if (file.isLinked()
                || Dialogs.confirm(title, Texts.format(Messages.DeleteQuestion, PlanWorkspace.name(file)), title)) {
            IWorkbenchPage page = getSite().getPage();
            if (page.closeEditors(
                    page.findEditors(new PlanInput(file), null, IWorkbenchPage.MATCH_INPUT), file.isLinked())) {
                Dialogs.attempt(title, () -> {
                    try {
                        file.delete(true, null);
                    } catch (CoreException e) {
                        throw new InputException(e.getMessage(), e);
                    }
                });
            }
        }
    }

    private void refresh() {
        if (!viewer.getControl().isDisposed()) {
            List<IFile> plans = PlanWorkspace.plans();
            if (!plans.equals(viewer.getInput())) {
                viewer.setInput(plans);
                Controls.show(empty, plans.isEmpty());
            }
        }
    }

    @Override
    public void setFocus() {
        viewer.getControl().setFocus();
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
        super.dispose();
    }
}
