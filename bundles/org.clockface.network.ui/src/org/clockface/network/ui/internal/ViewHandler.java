package org.clockface.network.ui.internal;

import org.clockface.network.ui.internal.parts.NetworkViewer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.handlers.HandlerUtil;

/** The commands that change how the active editor shows the map. In plugin.xml, the name follows the class after a colon. */
public final class ViewHandler extends AbstractHandler implements IExecutableExtension {
    private static final double ZOOM_STEP = 1.5;

    private String name;

    @Override
    public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
        name = String.valueOf(data);
    }

    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof NetworkEditor editor) {
            NetworkViewer viewer = editor.viewer();
            switch (name) {
                case "fit" -> viewer.fit();
                case "zoomIn", "zoomOut" ->
                    viewer.zoom(
                            "zoomIn".equals(name) ? ZOOM_STEP : 1 / ZOOM_STEP,
                            viewer.camera().width() / 2,
                            viewer.camera().height() / 2);
                default -> throw new IllegalArgumentException(name);
            }
        }
        return null;
    }
}
