package org.herring.api.result;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Curves on two axes. Files and views draw any chart without knowing what it shows. */
public record Chart(String name, String title, Axis x, Axis y, List<Curve> curves, List<Annotation> annotations) {
    /** A short text beside a point. */
    public record Annotation(double x, double y, String text) {}

    /**
     * An axis with the range to show.
     *
     * @param unit empty for a plain number
     * @param marks lines across the chart; if they have labels, those stand in place of numbers
     */
    public record Axis(String label, String unit, double from, double to, List<Mark> marks, List<Shade> shades) {
        public Axis {
            marks = List.copyOf(marks);
            shades = List.copyOf(shades);
            if (!(from < to && Double.isFinite(to - from))) {
                throw new IllegalArgumentException("The axis '" + label + "' runs from " + from + " to " + to);
            }
        }

        /** An axis with no shades. */
        public Axis(String label, String unit, double from, double to, List<Mark> marks) {
            this(label, unit, from, to, marks, List.of());
        }

        /** An axis that holds some finite values, with a margin. */
        public static Axis around(String label, String unit, Collection<Double> values) {
            double least = values.stream().reduce(Math::min).orElse(0.0);
            double most = values.stream().reduce(Math::max).orElse(0.0);
            double margin =
                    most - least > 1e-12 * Math.abs(most) ? (most - least) / 20 : Math.max(Math.abs(most), 1) / 2;
            return new Axis(label, unit, least - margin, most + margin, List.of());
        }

        /** This axis with another range. */
        public Axis between(double start, double end) {
            return new Axis(label, unit, start, end, marks, shades);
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

    /** A range of an axis that is shaded across the chart, such as a gap. */
    public record Shade(double from, double to, String label) {}

    /**
     * An unbroken line through finite points. The curves of one group share a colour and an entry in the legend.
     * @param notes none, or for each point what its tooltip says besides the numbers
     * @param weights none, or what the curve is made of, such as a band's orbital characters
     */
    public record Curve(String group, List<Double> x, List<Double> y, List<String> notes, List<Weight> weights) {
        public Curve {
            x = List.copyOf(x);
            y = List.copyOf(y);
            notes = List.copyOf(notes);
            // A result file need not have them.
            weights = weights == null ? List.of() : List.copyOf(weights);
            int points = x.size();
            if (y.size() != points
                    || !notes.isEmpty() && notes.size() != points
                    || !Stream.concat(x.stream(), y.stream()).allMatch(Double::isFinite)) {
                throw new IllegalArgumentException("A curve of '" + group + "' needs one finite y for each finite x");
            }
            if (weights.stream().anyMatch(weight -> weight.shares().size() != points)) {
                throw new IllegalArgumentException("A weight of '" + group + "' needs one share for each point");
            }
        }

        /** A curve with no weights. */
        public Curve(String group, List<Double> x, List<Double> y, List<String> notes) {
            this(group, x, y, notes, List.of());
        }

        /** A curve with no notes and no weights. */
        public Curve(String group, List<Double> x, List<Double> y) {
            this(group, x, y, List.of());
        }
    }

    /**
     * A stripe along a curve, as in fat bands. Weights and groups of one name share a colour.
     *
     * @param shares its width at each point, as a share of the full width; those of a curve add up to about 1 at most
     */
    public record Weight(String name, List<Double> shares) {
        public Weight {
            shares = List.copyOf(shares);
            if (!shares.stream().allMatch(share -> share >= 0 && Double.isFinite(share))) {
                throw new IllegalArgumentException("The shares of '" + name + "' must be finite and not negative");
            }
        }
    }

    public Chart {
        curves = List.copyOf(curves);
        annotations = List.copyOf(annotations);
    }

    /** A chart with no annotations. */
    public Chart(String name, String title, Axis x, Axis y, List<Curve> curves) {
        this(name, title, x, y, curves, List.of());
    }

    /** This chart on other axes. */
    public Chart on(Axis otherX, Axis otherY) {
        return new Chart(name, title, otherX, otherY, curves, annotations);
    }

    /** A chart whose axes hold all its curves. */
    public static Chart of(String name, String title, Table.Column x, Table.Column y, List<Curve> curves) {
        return new Chart(
                name,
                title,
                Axis.around(
                        x.name(),
                        x.unit(),
                        curves.stream().flatMap(curve -> curve.x().stream()).toList()),
                Axis.around(
                        y.name(),
                        y.unit(),
                        curves.stream().flatMap(curve -> curve.y().stream()).toList()),
                curves);
    }

    /** The groups, in the order of their first curves. */
    public List<String> groups() {
        return curves.stream().map(Curve::group).distinct().toList();
    }

    /** The names of the curves' weights, in the order in which they first occur. */
    public List<String> weightNames() {
        return curves.stream()
                .flatMap(curve -> curve.weights().stream())
                .map(Weight::name)
                .distinct()
                .toList();
    }
}
