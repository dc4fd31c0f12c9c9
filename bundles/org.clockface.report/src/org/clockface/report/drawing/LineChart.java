package org.clockface.report.drawing;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.clockface.model.text.Texts;

/** Lines over a numeric axis, with values from zero. Each has a marker of its own beside its colour. */
public final class LineChart {
    private static final double LEFT = 56;
    private static final double RIGHT = 16;
    private static final double PLOT_HEIGHT = 180;
    private static final int MAX_MARKERS = 40;

    private LineChart() {}

    /** The places rise. Each series has a value for each, or NaN. */
    public static Drawing draw(
            List<Double> places, List<BarChart.Series> series, String placeTitle, String valueTitle) {
        Sketch sketch = new Sketch();
        double top = series.size() > 1
                ? sketch.legend(
                        series.stream().map(BarChart.Series::name).toList(),
                        series.stream().map(BarChart.Series::colour).toList())
                : 0;
        sketch.note(0, top + 8, valueTitle, Mark.Anchor.START);
        double base = top + 30 + PLOT_HEIGHT;
        double scale = BarChart.valueAxis(sketch, series, base, PLOT_HEIGHT);
        double first = places.get(0);
        double span = Math.max(1e-9, places.get(places.size() - 1) - first);
        DoubleUnaryOperator x = place -> LEFT + (place - first) / span * (Sketch.WIDTH - LEFT - RIGHT);
        double step = BarChart.tickStep(span / 2);
        for (double tick = Math.ceil(first / step); tick * step <= first + span * 1.0001; tick++) {
            sketch.text(x.applyAsDouble(tick * step), base + 13, Texts.plain(tick * step), Mark.Anchor.MIDDLE);
        }
        for (int line = 0; line < series.size(); line++) {
            List<Double> values = series.get(line).values();
            String colour = series.get(line).colour();
            for (int i = 0; i < places.size(); i++) {
                if (i > 0 && Double.isFinite(values.get(i) + values.get(i - 1))) {
                    sketch.line(
                            x.applyAsDouble(places.get(i - 1)),
                            base - values.get(i - 1) * scale,
                            x.applyAsDouble(places.get(i)),
                            base - values.get(i) * scale,
                            colour,
                            2);
                }
                if (Double.isFinite(values.get(i)) && places.size() <= MAX_MARKERS) {
                    sketch.dot(
                            x.applyAsDouble(places.get(i)),
                            base - values.get(i) * scale,
                            line < 2 ? 3.5 : 2,
                            line % 2 == 0 ? colour : Palette.PAPER,
                            colour);
                }
            }
        }
        sketch.note((LEFT + Sketch.WIDTH) / 2, base + 32, placeTitle, Mark.Anchor.MIDDLE);
        return sketch.finish(base + 44);
    }
}
