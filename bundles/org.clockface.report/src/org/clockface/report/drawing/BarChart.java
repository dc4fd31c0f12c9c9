package org.clockface.report.drawing;

import java.util.List;
import java.util.stream.DoubleStream;
import org.clockface.model.text.Texts;
import org.clockface.report.drawing.Mark.Anchor;

/** Upright bars from zero, grouped by category. */
public final class BarChart {
    private static final double LEFT = 56;
    private static final double PLOT_HEIGHT = 200;
    private static final double MAX_BAR_WIDTH = 70;

    /** One value for each category, none of them negative. NaN has no bar. */
    public record Series(String name, String colour, List<Double> values) {}

    private BarChart() {}

    public static Drawing draw(List<String> categories, List<Series> series, String categoryTitle, String valueTitle) {
        Sketch sketch = new Sketch();
        double top = series.size() > 1
                ? sketch.legend(
                        series.stream().map(Series::name).toList(),
                        series.stream().map(Series::colour).toList())
                : 0;
        sketch.note(0, top + 8, valueTitle, Anchor.START);
        double base = top + 32 + PLOT_HEIGHT;
        double largest = largest(series);
        double scale = valueAxis(sketch, series, base, PLOT_HEIGHT);
        double slot = (Sketch.WIDTH - LEFT) / Math.max(1, categories.size());
        double bar = Math.min(MAX_BAR_WIDTH, 0.8 * slot / series.size());
        int labelEvery = (int) Math.ceil(Sketch.textWidth("00:00", Sketch.TEXT_SIZE) / slot);
        for (int category = 0; category < categories.size(); category++) {
            double centre = LEFT + (category + 0.5) * slot;
            for (int i = 0; i < series.size(); i++) {
                double stated = series.get(i).values().get(category);
                double value = Double.isNaN(stated) ? 0 : stated;
                double x = centre + (i - series.size() / 2.0) * bar;
                sketch.box(
                        x,
                        base - value * scale,
                        bar - Math.min(1, bar / 4),
                        value * scale,
                        series.get(i).colour());
                String text = Texts.fixed(stated, largest < 100 ? 1 : 0);
                if (Sketch.textWidth(Texts.fixed(largest, largest < 100 ? 1 : 0), Sketch.TEXT_SIZE - 1) < bar) {
                    sketch.note(x + bar / 2, base - value * scale - 8, text, Anchor.MIDDLE);
                }
            }
            if (category % labelEvery == 0) {
                int room = (int) (slot * labelEvery / Sketch.textWidth("0", Sketch.TEXT_SIZE));
                sketch.text(
                        centre, base + 13, Sketch.shorten(categories.get(category), Math.max(5, room)), Anchor.MIDDLE);
            }
        }
        sketch.note((LEFT + Sketch.WIDTH) / 2, base + 32, categoryTitle, Anchor.MIDDLE);
        return sketch.finish(base + 44);
    }

    private static double largest(List<Series> series) {
        return series.stream()
                .flatMap(each -> each.values().stream())
                .mapToDouble(value -> value)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** Draws the grid up from the base, and returns the pixels for a value of 1. */
    static double valueAxis(Sketch sketch, List<Series> series, double base, double height) {
        double step = tickStep(largest(series));
        int ticks = Math.max(1, (int) Math.ceil(largest(series) / step));
        double scale = height / (ticks * step);
        for (int tick = 0; tick <= ticks; tick++) {
            double y = base - tick * step * scale;
            sketch.line(LEFT, y, Sketch.WIDTH - 1, y, tick == 0 ? Palette.MUTED : Palette.GRID, 1);
            sketch.note(LEFT - 6, y, Texts.plain(tick * step), Anchor.END);
        }
        return scale;
    }

    /** 1, 2 or 5 times a power of ten, for about four ticks. */
    public static double tickStep(double largest) {
        if (largest <= 0) {
            return 1;
        }
        double power = Math.pow(10, Math.floor(Math.log10(largest / 5)));
        return DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(step -> largest / step <= 5)
                .findFirst()
                .orElse(10 * power);
    }
}
