package org.clockface.app.internal;

import java.util.ArrayList;
import java.util.List;
import org.clockface.examples.Example;
import org.clockface.examples.MadeUpRecords;
import org.clockface.model.Plan;
import org.clockface.ui.plans.OpenPlans;
import org.clockface.ui.plans.PlanWorkspace;
import org.clockface.ui.widgets.Actions;
import org.clockface.ui.widgets.Controls;
import org.clockface.ui.widgets.Dialogs;
import org.clockface.ui.widgets.Manual;
import org.clockface.ui.widgets.Page;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;

/** The first thing that a planner sees: the examples, and the way in for their own data. */
public final class WelcomePage extends EditorPart {
    private static final IEditorInput INPUT = new Input();

    private static final int WIDTH_FOR_TWO_COLUMNS = 700;

    private final List<GridLayout> offers = new ArrayList<>();
    private Page page;

    /** The page has no content of its own. */
    private static final class Input extends PlatformObject implements IEditorInput {
        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return null;
        }

        @Override
        public String getName() {
            return Messages.Welcome;
        }

        @Override
        public IPersistableElement getPersistable() {
            return null;
        }

        @Override
        public String getToolTipText() {
            return getName();
        }
    }

    static void open(IWorkbenchPage page) {
        try {
            page.openEditor(INPUT, "org.clockface.app.welcome");
        } catch (PartInitException e) {
            ILog.get().log(e.getStatus());
        }
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        page = new Page(parent);
        GridLayoutFactory.fillDefaults().margins(36, 18).spacing(6, 8).applyTo(page.body());
        Controls.paragraph(page.body(), "Clockface")
                .setFont(new LocalResourceManager(JFaceResources.getResources(), page)
                        .create(JFaceResources.getDialogFontDescriptor()
                                .setStyle(SWT.BOLD)
                                .increaseHeight(12)));
        Controls.paragraph(page.body(), Messages.Purpose);
        offer(Messages.Import, Messages.ImportNote, () -> Actions.execute("org.clockface.ui.import"));
        offer(Messages.Draw, Messages.DrawNote, () -> Actions.execute(IWorkbenchCommandConstants.FILE_NEW));
        offer(Example.TRAM_CITY.title(), Messages.TramNote, () -> open(Example.TRAM_CITY));
        offer(Example.GENEVE_LAUSANNE.title(), Messages.RailNote, () -> open(Example.GENEVE_LAUSANNE));
        Manual.addLink(page.body(), Messages.Tutorial, "tutorial");
        page.addListener(SWT.Resize, event -> {
            offers.forEach(row -> row.numColumns = page.getSize().x < WIDTH_FOR_TWO_COLUMNS ? 1 : 2);
            page.reflow();
        });
        page.reflow();
    }

    private void offer(String label, String note, Runnable work) {
        Composite row = new Composite(page.body(), SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(14, 3).applyTo(row);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .indent(0, 4)
                .applyTo(row);
        offers.add((GridLayout) row.getLayout());
        GridDataFactory.swtDefaults().hint(280, SWT.DEFAULT).applyTo(Controls.button(row, label, work));
        ((GridData) Controls.paragraph(row, note).getLayoutData()).verticalAlignment = SWT.CENTER;
    }

    /** The workspace's copy, which is made on first use. */
    private static void open(Example example) {
        Dialogs.attempt(example.title(), () -> {
            IFile file = PlanWorkspace.file(example.title());
            if (!file.exists()) {
                Plan plan = example.plan();
                if (example == Example.TRAM_CITY) {
                    MadeUpRecords.USUAL.addTo(plan, file.getLocation().toPath());
                }
                file = PlanWorkspace.add(example.title(), plan);
            }
            OpenPlans.open(file);
        });
    }

    @Override
    public void setFocus() {
        page.setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // The page is never dirty.
    }

    @Override
    public void doSaveAs() {
        // The welcome page cannot be saved.
    }
}
