package org.herring.runner;

import java.util.Optional;
import org.herring.api.internal.Binder;
import org.herring.api.internal.Catalogue;
import org.herring.api.internal.Plan;
import org.herring.api.job.Calculation;

/** A calculation with its components made; without a plan, the binder's findings say what does not fit. */
final class BoundCalculation {
    private final Calculation calculation;
    private final Binder binder;
    private final Optional<Plan> plan;

    BoundCalculation(Catalogue catalogue, Calculation calculation) {
        this.calculation = calculation;
        binder = new Binder(catalogue, Optional.of(calculation.crystal()));
        plan = binder.plan(calculation.potential(), calculation.method(), calculation.analyses());
    }

    Binder binder() {
        return binder;
    }

    Optional<Plan> plan() {
        return plan;
    }

    /** The calculation with every default spelled out; automatic settings stay so. */
    Calculation withDefaults() {
        return new Calculation(
                calculation.crystal(),
                binder.withDefaults(calculation.potential()),
                binder.withDefaults(calculation.method()),
                calculation.analyses().stream().map(binder::withDefaults).toList());
    }
}
