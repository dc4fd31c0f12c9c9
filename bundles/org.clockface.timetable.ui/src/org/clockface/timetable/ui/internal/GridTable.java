package org.clockface.timetable.ui.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.clockface.editing.Labels;
import org.clockface.editing.timetable.TripGrid;
import org.clockface.model.Station;
import org.clockface.model.Trip;
import org.clockface.model.edit.Plans;
import org.clockface.report.drawing.Palette;
import org.clockface.report.output.TextReport;
import org.clockface.ui.widgets.Dialogs;
import org.clockface.ui.widgets.Theme;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.DefaultNatTableStyleConfiguration;
import org.eclipse.nebula.widgets.nattable.config.IEditableRule;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.edit.action.KeyEditAction;
import org.eclipse.nebula.widgets.nattable.edit.action.MouseEditAction;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditConfiguration;
import org.eclipse.nebula.widgets.nattable.edit.editor.TextCellEditor;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultCornerDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.ILayer;
import org.eclipse.nebula.widgets.nattable.layer.event.StructuralRefreshEvent;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.LineBorderDecorator;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.PaddingDecorator;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectColumnCommand;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.theme.DefaultNatTableThemeConfiguration;
import org.eclipse.nebula.widgets.nattable.style.theme.ModernNatTableThemeConfiguration;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.CellEditorMouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.LetterOrDigitKeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** A {@link TripGrid} in NatTable, with one more column in which to start a trip. */
public final class GridTable {
    private static final String INFERRED = "inferred";
    private static final String HEAD = "head";
    private static final int STATION_WIDTH = 190;
    private static final int MARK_WIDTH = 34;

    /** Takes what is typed into a cell. */
    @FunctionalInterface
    interface Typing {
        void typed(int column, TripGrid.Row row, String text);
    }

    private final NatTable table;
    private final DataLayer body;
    private final SelectionLayer selection;
    private final ViewportLayer viewport;
    private final int textWidth;
    private TripGrid grid;

    GridTable(Composite parent, Typing typing) {
        GC gc = new GC(parent);
        gc.setFont(JFaceResources.getDialogFont());
        textWidth = gc.stringExtent("00:00:00").x;
        int rowHeight = gc.stringExtent("0").y + 4;
        gc.dispose();
        body = new DataLayer(
                new Cells(
                        this::columns,
                        this::rows,
                        this::text,
                        (column, row, text) -> typing.typed(column, grid.rows().get(row), text)),
                textWidth + 12,
                rowHeight);
        body.setConfigLabelAccumulator((labels, column, row) -> {
            if (row < rows() && grid.rows().get(row).stop() < 0) {
                labels.addLabel(HEAD);
            }
            if (row < rows()
                    && column < grid.trips().size()
                    && grid.isInferred(grid.rows().get(row), grid.trips().get(column))) {
                labels.addLabel(INFERRED);
            }
        });
        selection = new SelectionLayer(body);
        viewport = new ViewportLayer(selection);
        IDataProvider top = new Cells(
                this::columns,
                () -> 1,
                (column, row) -> column < columns() - 1 ? String.valueOf(column + 1) : Messages.NewTrip,
                null);
        IDataProvider left = new Cells(() -> 2, this::rows, this::label, null);
        DataLayer leftData = new DataLayer(left, MARK_WIDTH, rowHeight);
        leftData.setColumnWidthByPosition(0, STATION_WIDTH);
        ILayer columnHeader = new ColumnHeaderLayer(new DataLayer(top, textWidth, rowHeight), viewport, selection);
        ILayer rowHeader = new RowHeaderLayer(leftData, viewport, selection);
        GridLayer layers = new GridLayer(
                viewport,
                columnHeader,
                rowHeader,
                new CornerLayer(new DataLayer(new DefaultCornerDataProvider(top, left)), rowHeader, columnHeader),
                false);
        layers.addConfiguration(new DefaultEditConfiguration());
        table = new NatTable(parent, layers, false);
        table.addConfiguration(new DefaultNatTableStyleConfiguration());
        table.configure();
        configureEditing();
        configureLook(Theme.of(parent));
    }

    private void configureEditing() {
        table.getConfigRegistry()
                .registerConfigAttribute(EditConfigAttributes.CELL_EDITABLE_RULE, IEditableRule.ALWAYS_EDITABLE);
        table.getConfigRegistry().registerConfigAttribute(EditConfigAttributes.SUPPORT_MULTI_EDIT, false);
        table.getConfigRegistry()
                .registerConfigAttribute(EditConfigAttributes.CELL_EDITOR, new TextCellEditor(true, true));
        UiBindingRegistry bindings = table.getUiBindingRegistry();
        bindings.registerKeyBinding(new LetterOrDigitKeyEventMatcher(), new KeyEditAction());
        bindings.registerKeyBinding(new LetterOrDigitKeyEventMatcher(SWT.SHIFT), new KeyEditAction());
        bindings.registerDoubleClickBinding(new CellEditorMouseEventMatcher(GridRegion.BODY), new MouseEditAction());
        // A right click on a cell that is not selected selects it, so that the menu acts on it.
        table.addListener(SWT.MouseDown, event -> {
            int column = table.getColumnIndexByPosition(table.getColumnPositionByX(event.x));
            if (event.button == 3
                    && event.x > STATION_WIDTH + MARK_WIDTH
                    && column >= 0
                    && !selection.isColumnPositionSelected(column)) {
                selection.doCommand(new SelectColumnCommand(selection, column, 0, false, false));
            }
        });
    }

    private void configureLook(Theme theme) {
        DefaultNatTableThemeConfiguration look = new ModernNatTableThemeConfiguration();
        Font font = JFaceResources.getDialogFont();
        Color ink = theme.colour(Palette.INK);
        Color header = theme.either("#F1F3F6", "#30343B");
        Color picked = theme.either("#CFE3F7", "#2F4F72");
        look.defaultFont = look.cHeaderFont = look.rHeaderFont = look.cornerFont = font;
        look.defaultSelectionFont =
                look.cHeaderSelectionFont = look.rHeaderSelectionFont = look.selectionAnchorFont = font;
        look.defaultFgColor = look.cHeaderFgColor = look.rHeaderFgColor = ink;
        look.defaultSelectionFgColor = look.cHeaderSelectionFgColor =
                look.rHeaderSelectionFgColor = look.selectionAnchorSelectionFgColor = ink;
        look.defaultBgColor = theme.colour(Palette.PAPER);
        look.cHeaderBgColor = look.rHeaderBgColor = look.cornerBgColor = header;
        look.defaultSelectionBgColor = look.cHeaderSelectionBgColor =
                look.rHeaderSelectionBgColor = look.selectionAnchorSelectionBgColor = picked;
        look.gridLineColor = theme.colour(Palette.GRID);
        look.defaultHAlign = look.cHeaderHAlign = HorizontalAlignmentEnum.CENTER;
        look.rHeaderHAlign = HorizontalAlignmentEnum.LEFT;
        look.rHeaderCellPainter = new PaddingDecorator(new TextPainter(), 0, 0, 0, 5);
        look.defaultCellPainter = new LineBorderDecorator(new TextPainter());
        table.setTheme(look);
        table.setBackground(look.defaultBgColor);
        Style inferred = new Style();
        inferred.setAttributeValue(
                CellStyleAttributes.FONT, JFaceResources.getFontRegistry().getItalic(JFaceResources.DIALOG_FONT));
        table.getConfigRegistry()
                .registerConfigAttribute(CellConfigAttributes.CELL_STYLE, inferred, DisplayMode.NORMAL, INFERRED);
        Style head = new Style();
        head.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, theme.colour(Palette.MUTED));
        table.getConfigRegistry()
                .registerConfigAttribute(CellConfigAttributes.CELL_STYLE, head, DisplayMode.NORMAL, HEAD);
        table.addListener(SWT.KeyDown, event -> table.setToolTipText(null));
        table.addListener(
                SWT.MouseHover,
                event -> table.setToolTipText(tip(
                        table.getColumnIndexByPosition(table.getColumnPositionByX(event.x)),
                        table.getRowIndexByPosition(table.getRowPositionByY(event.y)),
                        event.x > STATION_WIDTH + MARK_WIDTH && table.getRowPositionByY(event.y) > 0)));
    }

    private String tip(int column, int row, boolean isInBody) {
        if (!isInBody || row < 0 || column < 0 || row >= rows() || column >= columns() - 1) {
            return null;
        }
        Trip trip = grid.trips().get(column);
        return Dialogs.plain(
                        grid.rows().get(row).stop() < 0
                                ? Plans.firstText(
                                        grid.text(grid.rows().get(row), trip), trip.getCode(), Labels.of(trip))
                                : Labels.of(trip))
                + (grid.isInferred(grid.rows().get(row), trip) ? " " + Messages.Inferred : "");
    }

    private int columns() {
        return grid == null ? 0 : grid.trips().size() + 1;
    }

    private int rows() {
        return grid == null ? 0 : grid.rows().size();
    }

    private String text(int column, int row) {
        return row < rows() && column < columns() - 1
                ? grid.shown(grid.rows().get(row), grid.trips().get(column))
                : "";
    }

    private String label(int column, int row) {
        TripGrid.Row shown = row < rows() ? grid.rows().get(row) : null;
        return shown == null
                ? ""
                : column == 0
                        ? TextReport.printable(grid.label(shown))
                        : shown.stop() < 0 ? "" : shown.part().label();
    }

    public NatTable control() {
        return table;
    }

    public SelectionLayer selection() {
        return selection;
    }

    /** Null for none. */
    public TripGrid grid() {
        return grid;
    }

    void show(TripGrid next, boolean isOtherSheet) {
        int[] before = {columns(), rows()};
        grid = next;
        if (isOtherSheet) {
            selection.clear(false);
        }
        if (isOtherSheet || before[0] != columns() || before[1] != rows()) {
            body.fireLayerEvent(new StructuralRefreshEvent(body));
        }
        if (isOtherSheet) {
            viewport.setOriginY(0);
        }
        table.redraw();
    }

    List<Trip> selectedTrips() {
        return Arrays.stream(selection.getSelectedColumnPositions())
                .filter(column -> column < columns() - 1)
                .mapToObj(column -> grid.trips().get(column))
                .toList();
    }

    /** Selects the trips' columns, and scrolls to the first. */
    void select(List<Trip> trips) {
        int[] columns = IntStream.range(0, columns() - 1)
                .filter(column -> trips.contains(grid.trips().get(column)))
                .toArray();
        selection.clear(false);
        Arrays.stream(columns).forEach(column -> selection.addSelection(new Rectangle(column, 0, 1, rows())));
        if (columns.length > 0) {
            selection.moveSelectionAnchor(columns[0], Math.max(0, viewport.getRowIndexByPosition(0)));
            viewport.moveColumnPositionIntoViewport(columns[0]);
        }
        table.redraw();
    }

    /** Scrolls to the station's row, if it has one. */
    void reveal(Station station) {
        IntStream.range(0, rows())
                .filter(row -> grid.rows().get(row).stop() >= 0
                        && grid.stations().get(grid.rows().get(row).stop()) == station)
                .findFirst()
                .ifPresent(viewport::moveRowPositionIntoViewport);
    }
}
