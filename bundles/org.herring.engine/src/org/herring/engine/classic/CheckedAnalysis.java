package org.herring.engine.classic;

import java.util.function.BiConsumer;
import org.herring.api.Analysis;
import org.herring.api.BandStructure;
import org.herring.api.Method;
import org.herring.api.Potential;
import org.herring.api.RunContext;

/** An analysis with a test of what it is combined with. */
public record CheckedAnalysis(Analysis work, boolean givesNumbers, BiConsumer<Potential, Method> test)
        implements Analysis {
    @Override
    public void analyse(BandStructure bands, RunContext run) {
        work.analyse(bands, run);
    }

    @Override
    public void check(Potential potential, Method method) {
        test.accept(potential, method);
    }
}
