package org.clockface.network.ui.internal.tools;

import java.util.Arrays;
import java.util.function.Supplier;
import org.clockface.editing.network.LinkEdits;
import org.clockface.network.ui.internal.Messages;
import org.clockface.network.ui.internal.parts.NetworkViewer;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.PaletteSeparator;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The editor's tools. */
public final class NetworkPalette extends PaletteRoot {
    private final ToolEntry reroute;

    public NetworkPalette(NetworkViewer viewer) {
        ToolEntry select = entry(Messages.ToolSelect, Messages.ToolSelectTip, "select", SelectionTool::new);
        reroute = entry(Messages.Reroute, Messages.ToolRerouteTip, "reroute", () -> new RouteTool(viewer, true));
        group(select, entry(Messages.ToolMarquee, Messages.ToolMarqueeTip, "marquee", () -> new MarqueeTool(viewer)));
        group(entry(Messages.ToolLine, Messages.ToolLineTip, "line", () -> new RouteTool(viewer, false)), reroute);
        group(
                entry(
                        Messages.ToolStation,
                        Messages.StationHint,
                        "station",
                        () -> new PlaceTool(viewer, PlaceTool.Kind.STATION)),
                entry(
                        Messages.ToolPlatform,
                        Messages.PlatformHint,
                        "platform",
                        () -> new PlaceTool(viewer, PlaceTool.Kind.PLATFORM)),
                entry(
                        Messages.ToolSwitch,
                        Messages.SwitchHint,
                        "switch",
                        () -> new PlaceTool(viewer, PlaceTool.Kind.SWITCH)),
                entry(
                        Messages.ToolDepot,
                        Messages.DepotHint,
                        "depot",
                        () -> new PlaceTool(viewer, PlaceTool.Kind.DEPOT)));
        group(
                entry(
                        Messages.ToolTwoWay,
                        Messages.ToolTwoWayTip,
                        "two-way",
                        () -> new LinkTool(viewer, LinkEdits.Kind.TWO_WAY)),
                entry(
                        Messages.ToolOneWay,
                        Messages.ToolOneWayTip,
                        "one-way",
                        () -> new LinkTool(viewer, LinkEdits.Kind.ONE_WAY)),
                entry(
                        Messages.SingleTrack,
                        Messages.ToolSingleTip,
                        "single-track",
                        () -> new LinkTool(viewer, LinkEdits.Kind.SINGLE_TRACK)));
        setDefaultEntry(select);
    }

    public ToolEntry reroute() {
        return reroute;
    }

    private void group(ToolEntry... entries) {
        PaletteGroup group = new PaletteGroup("");
        if (!getChildren().isEmpty()) {
            group.add(new PaletteSeparator());
        }
        Arrays.stream(entries).forEach(group::add);
        add(group);
    }

    private static ToolEntry entry(String label, String tip, String icon, Supplier<Tool> tool) {
        ImageDescriptor image = ResourceLocator.imageDescriptorFromBundle(
                        NetworkPalette.class, "icons/" + icon + ".svg")
                .orElseThrow();
        return new ToolEntry(label, tip, image, image) {
            @Override
            public Tool createTool() {
                return tool.get();
            }
        };
    }
}
