package org.herring.api.job;

import java.util.List;
import org.herring.api.component.Value;
import org.herring.crystal.Crystal;

/** A crystal with the values that name its potential, its method and its analyses. */
public record Calculation(Crystal crystal, Value potential, Value method, List<Value> analyses) {
    /** Stands for the potential of a calculation whose method needs none. */
    public static final Value NO_POTENTIAL = new Value.Name("none");

    public Calculation {
        analyses = List.copyOf(analyses);
    }
}
