package org.clockface.ui.plans;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;

/** A plan file as an editor's input. */
public record PlanInput(IFile file) implements IEditorInput, IPersistableElement {
    private static final String PATH = "path";

    /** Brings editors back after a restart. */
    public static final class Factory implements IElementFactory {
        @Override
        public IAdaptable createElement(IMemento memento) {
            return new PlanInput(ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .getFile(IPath.fromPortableString(memento.getString(PATH))));
        }
    }

    @Override
    public boolean exists() {
        return file.exists();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    public String getName() {
        return PlanWorkspace.name(file);
    }

    @Override
    public String getToolTipText() {
        return String.valueOf(file.getLocation());
    }

    @Override
    public IPersistableElement getPersistable() {
        return this;
    }

    @Override
    public String getFactoryId() {
        return "org.clockface.ui.planInput";
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putString(PATH, file.getFullPath().toPortableString());
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type.isInstance(file) ? type.cast(file) : null;
    }
}
