package org.herring.api.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.herring.api.Analysis;
import org.herring.api.BandSolver;
import org.herring.api.BlochStates;
import org.herring.api.FourierPotential;
import org.herring.api.KohnShamPotential;
import org.herring.api.Method;
import org.herring.api.ModelMethod;
import org.herring.api.Potential;
import org.herring.api.RunContext;
import org.herring.api.Smearing;
import org.herring.api.capability.AnySmearing;
import org.herring.api.capability.ExternalPotential;
import org.herring.api.capability.Spinors;
import org.herring.api.capability.TotalEnergy;
import org.herring.api.component.InputException;
import org.herring.api.component.Value;
import org.herring.crystal.Crystal;
import org.junit.jupiter.api.Test;

/** Components that were written before a capability existed must be refused where it would make them wrong. */
class PlanTest {
    private static final Value POTENTIAL = new Value.Name("potential");
    private static final Value ANALYSIS = new Value.Name("analysis");

    private record Declaring(Optional<Set<Class<?>>> declared) implements Method {
        @Override
        public void check(Potential potential) {}

        @Override
        public Set<Class<?>> capabilities(Potential potential) {
            return declared.orElseGet(() -> Method.super.capabilities(potential));
        }

        @Override
        public BandSolver solve(Crystal crystal, Potential potential, RunContext run) {
            throw new AssertionError("A check must not run the method");
        }
    }

    @Test
    void anAnalysisThatSaysNothingOfSpinorsIsRefusedThem() {
        Analysis silent = (bands, run) -> {};

        assertThat(culprit(ModelMethod.NO_POTENTIAL, Optional.of(Set.of(Spinors.class)), silent))
                .contains(ANALYSIS);
        assertThat(culprit(ModelMethod.NO_POTENTIAL, Optional.empty(), silent)).isEmpty();
    }

    @Test
    void aMethodThatSaysNothingOfExternalPotentialsIsRefusedOne() {
        FourierPotential zero = (crystal, g) -> new FourierPotential.Coefficient(0, 0);
        Analysis any = (bands, run) -> {};

        assertThat(culprit(kohnSham(Optional.of(zero)), Optional.empty(), any)).contains(POTENTIAL);
        assertThat(culprit(kohnSham(Optional.of(zero)), Optional.of(Set.of(ExternalPotential.class)), any))
                .isEmpty();
        assertThat(culprit(kohnSham(Optional.empty()), Optional.empty(), any)).isEmpty();
    }

    @Test
    void aMethodThatSaysNothingOfSmearingsIsRefusedAColdOne() {
        Potential cold = kohnSham(Optional.empty(), Optional.of(new Smearing(Smearing.Shape.COLD, 0.01, false)));
        Analysis any = (bands, run) -> {};

        assertThat(culprit(cold, Optional.empty(), any)).contains(POTENTIAL);
        assertThat(culprit(cold, Optional.of(Set.of(AnySmearing.class)), any)).isEmpty();
    }

    @Test
    void aMethodThatDeclaresNothingIsTakenAsInTheFirstRelease() {
        Method method = new Declaring(Optional.empty());

        assertThat(method.capabilities(kohnSham(Optional.empty()))).contains(TotalEnergy.class, BlochStates.class);
        assertThat(method.capabilities(ModelMethod.NO_POTENTIAL)).doesNotContain(TotalEnergy.class);
    }

    private static Optional<Value> culprit(Potential potential, Optional<Set<Class<?>>> declared, Analysis analysis) {
        try {
            new Plan(potential, new Declaring(declared), List.of(analysis)).check(POTENTIAL, List.of(ANALYSIS));
            return Optional.empty();
        } catch (InputException refusal) {
            return Optional.of(refusal.culprit());
        }
    }

    private static Potential kohnSham(Optional<FourierPotential> external) {
        return kohnSham(external, Optional.empty());
    }

    /** One that is asked only for its external part and its smearing. */
    private static Potential kohnSham(Optional<FourierPotential> external, Optional<Smearing> smearing) {
        return (Potential) Proxy.newProxyInstance(
                PlanTest.class.getClassLoader(),
                new Class<?>[] {KohnShamPotential.class},
                (self, method, arguments) -> switch (method.getName()) {
                    case "external" -> external;
                    case "smearing" -> smearing;
                    case "smearingHartree" -> Optional.empty();
                    default -> null;
                });
    }
}
