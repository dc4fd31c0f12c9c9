package org.clockface.ui.widgets;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.clockface.model.io.AtomicFiles;
import org.clockface.model.io.InputException;
import org.clockface.report.drawing.Drawing;
import org.clockface.report.drawing.Mark;
import org.clockface.report.drawing.Palette;
import org.clockface.report.output.Svg;
import org.clockface.ui.internal.Messages;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Control;

/** Saves drawings as files, always on white. */
public final class Pictures {
    private static final int PNG_SCALE = 2;

    private Pictures() {}

    /** Adds the two exports to a menu. */
    public static void addExports(IMenuManager menu, Control owner, String title, Supplier<Drawing> drawing) {
        menu.add(Actions.of(Messages.ExportSvg, () -> export("svg", owner, title, drawing)));
        menu.add(Actions.of(Messages.ExportPng, () -> export("png", owner, title, drawing)));
    }

    /** Asks for a file of the kind, "svg" or "png", and writes it. */
    public static void export(String kind, Control owner, String title, Supplier<Drawing> drawing) {
        Dialogs.chooseTarget(title, title + "." + kind, kind)
                .ifPresent(file -> Dialogs.attempt(
                        title,
                        kind.equals("svg")
                                ? () -> saveSvg(drawing.get(), title, file)
                                : () -> savePng(drawing.get(), owner, file)));
    }

    public static void saveSvg(Drawing drawing, String title, Path file) throws InputException {
        List<Mark> marks = new ArrayList<>(drawing.marks());
        marks.add(0, new Mark.Box(0, 0, drawing.width(), drawing.height(), Palette.PAPER));
        AtomicFiles.write(file, Svg.of(new Drawing(drawing.width(), drawing.height(), marks), title));
    }

    public static void savePng(Drawing drawing, Control owner, Path file) throws InputException {
        Image image = new Image(owner.getDisplay(), (int) Math.ceil(PNG_SCALE * drawing.width()), (int)
                Math.ceil(PNG_SCALE * drawing.height()));
        GC gc = new GC(image);
        ImageLoader loader = new ImageLoader();
        try {
            new MarkPainter(owner, new Theme(false)).paint(gc, drawing.marks(), PNG_SCALE);
            loader.data = new ImageData[] {image.getImageData()};
        } finally {
            gc.dispose();
            image.dispose();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        AtomicFiles.write(file, bytes::writeTo);
    }
}
