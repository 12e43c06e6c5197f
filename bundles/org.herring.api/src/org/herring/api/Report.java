package org.herring.api;

import java.util.Map;
import java.util.SequencedMap;
import org.herring.api.component.Value;
import org.herring.api.result.Chart;
import org.herring.api.result.Levels;
import org.herring.api.result.Table;

/** Collects the result of one calculation. Plug-ins use it, and do not implement it. */
public interface Report {
    /** A single number, named in camel case, in the unit that users read; "" for a plain number. */
    void value(String name, double value, String unit);

    /** The levels at one k point; they keep the order in which they come. */
    void levels(Levels levels);

    /** A table, which also becomes a CSV file. A name that is taken gets a number. */
    void table(Table table);

    /** A chart, which also becomes an SVG file. A name that is taken gets a number. */
    void chart(Chart chart);

    /**
     * A text file for another program, written beside the result file. The calculation's name goes before its own, so
     * {@code model_hr.dat} of {@code Bands} becomes {@code Bands-model_hr.dat}. A character that is unsafe in a file's
     * name is replaced, and a name that is taken gets a number. The other points of a study write no files.
     *
     * @return the name that the file gets
     */
    String file(String name, String text);

    /**
     * Text files that another program finds by one name, such as {@code Bands-model} for the endings {@code .win} and
     * {@code _hr.dat}. They are named as by {@link #file}, but stay together: a number goes before the endings, and the
     * calculation's name is cut if the shared name would have more characters than the program takes.
     *
     * @return the name that the files share
     */
    default String files(String name, int longest, SequencedMap<String, String> textsByEnding) {
        String shared = name;
        for (Map.Entry<String, String> each : textsByEnding.entrySet()) {
            String given = file(name + each.getKey(), each.getValue());
            shared = given.substring(
                    0, Math.max(0, given.length() - each.getKey().length()));
        }
        return shared;
    }

    /** The value chosen for an automatic parameter of the potential or the method, and the rule that gave it. */
    void chose(String parameter, Value value, String rule);

    /** Something that helps to read the result. */
    void note(String message);

    /** A reason to doubt the result, with the remedy. */
    void warn(String message);

    /** Marks the whole result as not converged, with the reason and the remedy. The run goes on, and exits with 1. */
    void notConverged(String message);
}
