package org.herring.classic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.herring.api.result.Chart;
import org.herring.api.result.Table;

/** Curves of functions, for charts. */
public final class Curves {
    private static final int STEPS = 200;

    private Curves() {}

    /** At even steps between two ends, where the function is finite. */
    public static Chart.Curve of(String group, double from, double to, DoubleUnaryOperator function) {
        List<Double> x = new ArrayList<>();
        List<Double> y = new ArrayList<>();
        for (int i = 0; i <= STEPS; i++) {
            double at = from + (to - from) * i / STEPS;
            double value = function.applyAsDouble(at);
            if (Double.isFinite(value)) {
                x.add(at);
                y.add(value);
            }
        }
        return new Chart.Curve(group, x, y);
    }

    /** A chart whose axes are given as headings, such as "x (bohr)". */
    public static Chart chart(String name, String title, String x, String y, List<Chart.Curve> curves) {
        List<Table.Column> axes = Table.of(name, x + ", " + y, List.of()).columns();
        return Chart.of(name, title, axes.getFirst(), axes.getLast(), curves);
    }
}
