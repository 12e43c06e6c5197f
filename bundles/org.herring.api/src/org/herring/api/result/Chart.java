package org.herring.api.result;

import java.util.List;

/** Curves on two axes. Files and views draw any chart without knowing what it shows. */
public record Chart(String name, String title, Axis x, Axis y, List<Curve> curves) {
    /**
     * An axis with the range to show.
     *
     * @param unit empty for a plain number
     * @param marks lines across the chart; if they have labels, those stand in place of numbers
     */
    public record Axis(String label, String unit, double from, double to, List<Mark> marks) {
        public Axis {
            marks = List.copyOf(marks);
            if (!(from < to && Double.isFinite(to - from))) {
                throw new IllegalArgumentException("The axis '" + label + "' runs from " + from + " to " + to);
            }
        }

        /** The label with the unit in brackets. */
        public String heading() {
            return new Table.Column(label, unit).heading();
        }

        /** Whether the marks' labels stand in place of numbers. */
        public boolean isLabelledByMarks() {
            return marks.stream().anyMatch(mark -> !mark.label().isEmpty());
        }
    }

    /** A place on an axis, with a label or an empty one. */
    public record Mark(double at, String label) {}

    /** An unbroken line through finite points. The curves of one group share a colour and an entry in the legend. */
    public record Curve(String group, List<Double> x, List<Double> y) {
        public Curve {
            x = List.copyOf(x);
            y = List.copyOf(y);
            if (x.size() != y.size()
                    || !x.stream().allMatch(Double::isFinite)
                    || !y.stream().allMatch(Double::isFinite)) {
                throw new IllegalArgumentException("A curve of '" + group + "' needs one finite y for each finite x");
            }
        }
    }

    public Chart {
        curves = List.copyOf(curves);
    }

    /** The groups, in the order of their first curves. */
    public List<String> groups() {
        return curves.stream().map(Curve::group).distinct().toList();
    }
}
