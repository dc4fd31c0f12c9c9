package org.clockface.ui.internal;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.part.IContributedContentsView;

/** Has the Properties view stay with the plan's editor while one of Clockface's views is active. Other views show their own. */
public final class EditorBehindView implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object adaptable, Class<T> type) {
        if (adaptable instanceof IViewPart view
                && view.getSite() != null
                && view.getSite().getId().startsWith("org.clockface.")) {
            return type.cast((IContributedContentsView) view.getSite().getPage()::getActiveEditor);
        }
        return null;
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContributedContentsView.class};
    }
}
