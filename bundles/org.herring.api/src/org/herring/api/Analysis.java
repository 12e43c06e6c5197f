package org.herring.api;

/** Something computed from the bands of any method; contributed to {@code org.herring.api.analyses}. */
public interface Analysis {
    /**
     * Adds its findings to {@code run.report()}.
     *
     * @throws CalculationException if no result can be had
     */
    void analyse(BandStructure bands, RunContext run);

    /** Refuses a potential or a method that it cannot work with, as {@link Method#check} does. */
    default void check(Potential potential, Method method) {}

    /** Whether it reports values or levels. If not, a convergence study, which tabulates those, skips it. */
    default boolean givesNumbers() {
        return true;
    }

    /**
     * Whether it counts electrons by {@link BandSolver#electronsPerLevel}, or not at all. If not, it is refused for a
     * method with spinors, whose levels it would count twice.
     */
    default boolean acceptsSpinors() {
        return false;
    }
}
