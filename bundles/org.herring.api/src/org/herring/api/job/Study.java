package org.herring.api.job;

import java.util.List;
import java.util.Objects;
import org.herring.api.component.Value;

/** A calculation over every combination of the values of some {@code let}s, the last of which varies fastest. */
public record Study(List<String> parameters, List<Point> points) {
    /** The name of the table that a study gives. */
    public static final String TABLE = "convergence";

    /** That table's column of the largest difference of a level from the last row's. */
    public static final String LEVEL_ERROR = "level error";

    /** That table's column that says whether each row's calculation converged. */
    public static final String STATUS = "status";

    /** That of a calculation with no {@code converge}. */
    public static final Study NONE = new Study(List.of(), List.of());

    /** One value for each parameter, each also as it is written, and the calculation that they give. */
    public record Point(List<Value> values, List<String> texts, Calculation calculation) {
        public Point {
            values = List.copyOf(values);
            texts = List.copyOf(texts);
            Objects.requireNonNull(calculation);
        }
    }

    public Study {
        parameters = List.copyOf(parameters);
        points = List.copyOf(points);
        for (Point point : points) {
            if (point.values().size() != parameters.size() || point.texts().size() != parameters.size()) {
                throw new IllegalArgumentException("Each point needs a value for each of " + parameters);
            }
        }
    }
}
