package org.herring.analysis;

import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.herring.api.Analysis;
import org.herring.api.BandStructure;
import org.herring.api.Method;
import org.herring.api.Potential;
import org.herring.api.RunContext;
import org.herring.api.component.InputException;

/** An analysis with what it says of itself before the run, and with a test of what it is combined with. */
public record CheckedAnalysis(
        Analysis work, boolean givesNumbers, boolean acceptsSpinors, BiConsumer<Potential, Method> test)
        implements Analysis {
    /** One that gives numbers, takes no spinors, and refuses nothing else. */
    public static CheckedAnalysis of(Analysis work) {
        return new CheckedAnalysis(work, true, false, (potential, method) -> {});
    }

    public CheckedAnalysis givingNumbers(boolean gives) {
        return new CheckedAnalysis(work, gives, acceptsSpinors, test);
    }

    public CheckedAnalysis acceptingSpinors() {
        return new CheckedAnalysis(work, givesNumbers, true, test);
    }

    /** With one more test. */
    public CheckedAnalysis checking(BiConsumer<Potential, Method> further) {
        return new CheckedAnalysis(work, givesNumbers, acceptsSpinors, test.andThen(further));
    }

    /** Refuses a method that does not declare a capability. */
    public CheckedAnalysis needing(Class<?> capability, Supplier<InputException> refusal) {
        return checking((potential, method) -> {
            if (!method.capabilities(potential).contains(capability)) {
                throw refusal.get();
            }
        });
    }

    @Override
    public void analyse(BandStructure bands, RunContext run) {
        work.analyse(bands, run);
    }

    @Override
    public void check(Potential potential, Method method) {
        test.accept(potential, method);
    }
}
