package org.herring.analysis;

import java.util.List;
import org.herring.api.result.Table;

/** The headings that the analyses share. */
final class Columns {
    /** A k point in fractions of the cell's reciprocal vectors. */
    static final List<Table.Column> K =
            List.of(new Table.Column("k1", "b1"), new Table.Column("k2", "b2"), new Table.Column("k3", "b3"));

    private Columns() {}

    /** The name of a quantity for each spin. */
    static List<String> bySpin(String name, int spins) {
        return spins == 1 ? List.of(name) : List.of(name + " up", name + " down");
    }
}
