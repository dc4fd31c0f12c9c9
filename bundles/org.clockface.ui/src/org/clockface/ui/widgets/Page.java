package org.clockface.ui.widgets;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

/** A column of controls that wraps to its width and scrolls down. */
public final class Page extends ScrolledComposite {
    private final Composite body;

    public Page(Composite parent) {
        super(parent, SWT.V_SCROLL);
        body = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(10, 8).spacing(6, 6).applyTo(body);
        setContent(body);
        setExpandHorizontal(true);
        setExpandVertical(true);
        setShowFocusedControl(false);
        addListener(SWT.Resize, event -> reflow());
    }

    public Composite body() {
        return body;
    }

    /** To be called after the contents have changed. */
    public void reflow() {
        body.layout(true, true);
        setMinHeight(body.computeSize(Math.max(1, getClientArea().width), SWT.DEFAULT).y);
    }
}
