package org.herring.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.herring.analysis.symmetry.PotentialSymmetry;
import org.herring.api.AtomicSum;
import org.herring.api.BandSolver;
import org.herring.api.BlochStates;
import org.herring.api.FourierPotential;
import org.herring.api.KohnShamPotential;
import org.herring.api.Method;
import org.herring.api.OrbitalWeights;
import org.herring.api.Potential;
import org.herring.api.Report;
import org.herring.api.RunContext;
import org.herring.api.atom.ExchangeModel;
import org.herring.api.capability.AnySmearing;
import org.herring.api.capability.ExternalPotential;
import org.herring.api.capability.LoweredSymmetry;
import org.herring.api.capability.TotalEnergy;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Element;
import org.herring.crystal.symmetry.Idealiser;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.units.Unit;
import org.herring.engine.basis.BasisParameters;
import org.herring.engine.cell.FixedPotential;
import org.herring.engine.cell.SymmetricCrystal;
import org.herring.engine.scf.AccuracyRefinement;
import org.herring.engine.solver.FixedPotentialBands;
import org.herring.engine.solver.MemoryEstimate;
import org.herring.engine.solver.PlaneWaveBands;

/** The method {@code opw}: its settings, what it refuses, and the choices that it makes. */
public final class Opw implements Component<Method> {
    /** Copper is off by 30 meV at 7.5, and silicon by 2. */
    private static final double DOUBTFUL_RADIUS_TIMES_GMAX = 7;

    private static final double USELESS_RADIUS_TIMES_GMAX = 2.5;
    /** From indium on, spin-orbit coupling splits a valence p level by 0.3 eV or more, and a 5d one likewise. */
    private static final Element LIGHTEST_WITH_STRONG_SPIN_ORBIT = new Element(49);

    private static final Element HEAVIEST = new Element(83);

    private static final String CUTOFF_RULE =
            "R*Gmax = " + Decimals.upTo(1, BasisParameters.DEFAULT_RADIUS_TIMES_GMAX) + " for the smallest sphere";
    private static final String RADII_RULE = BasisParameters.RADIUS_PER_DISTANCE
            + " of the distance to the nearest atom, at most " + BasisParameters.LARGEST_RADIUS_BOHR + " bohr";
    private static final String LMAX_RULE = "4, or 6 with an open f shell";

    private static final Parameter<Double> CUTOFF = Parameter.of(
                    "cutoff", Types.quantity(0.5, 2500, Unit.RYDBERG), "The highest kinetic energy of a plane wave.")
            .automatic(CUTOFF_RULE);
    private static final Parameter<Double> ACCURACY = Parameter.of(
                    "accuracy",
                    Types.quantity(0.001, 0.5, Unit.ELECTRONVOLT),
                    "In place of cutoff: the basis grows until the occupied levels and the first empty one "
                            + "change by less than this.")
            .automatic("none; the cutoff is used");
    private static final Parameter<Map<Element, Double>> RADII = Parameter.of(
                    "radii",
                    Types.byElement(Types.quantity(0.2, 4, Unit.BOHR)),
                    "The radii of the spheres that hold the local orbitals; they must not overlap.")
            .automatic(RADII_RULE);
    private static final Parameter<Integer> LMAX = Parameter.of(
                    "lmax", Types.integer(4, 8), "The highest spherical harmonic in the spheres.")
            .automatic(LMAX_RULE);
    private static final Parameter<Boolean> SYMMETRY = Parameter.of(
                    "symmetry", Types.flag(), "Whether to find and use the crystal's symmetry operations.")
            .withDefault(new Value.Flag(true));

    @Override
    public String description() {
        return "Plane waves and local orbitals orthogonalised to them, with every "
                + "electron's state solved in that basis.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CUTOFF, ACCURACY, RADII, LMAX, SYMMETRY);
    }

    @Override
    public Method create(Arguments arguments) {
        return new Configured(arguments);
    }

    private record Configured(Arguments arguments) implements Method {
        @Override
        public void check(Potential potential) {
            if (!(potential instanceof KohnShamPotential || potential instanceof FourierPotential)) {
                throw arguments.refusal("opw takes a self-consistent potential or a Fourier series, and this potential "
                        + "is neither. Use the method that goes with it.");
            }
            Crystal crystal = arguments.crystal();
            BasisParameters parameters = basisParameters(List.of(crystal));
            if (arguments.find(ACCURACY).isPresent() && arguments.find(CUTOFF).isPresent()) {
                throw arguments.refusal(ACCURACY, "accuracy chooses the cutoff. Remove one of the two.");
            }
            if (arguments.find(ACCURACY).isPresent() && !(potential instanceof KohnShamPotential)) {
                throw arguments.refusal(
                        ACCURACY, "accuracy is for a self-consistent potential. For this one, converge the cutoff.");
            }
            if (potential instanceof AtomicSum sum
                    && sum.exchange().filter(ExchangeModel::isNonlocal).isPresent()) {
                throw arguments.refusal("opw takes only local potentials. With this exchange, use classicOpw.");
            }
            boolean hasNuclei = potential instanceof KohnShamPotential || FixedPotential.hasNuclei(crystal, potential);
            checkMemory(crystal, parameters, hasNuclei);
            if (!hasNuclei && ((FourierPotential) potential).electrons(crystal).isEmpty()) {
                throw arguments.refusal("This potential has no nuclei, and so no core states. Set electrons "
                        + "in it, to the valence electrons of a cell.");
            }
            if (hasNuclei) {
                checkElements(crystal);
                checkRadii(crystal, parameters.radii());
                checkCutoff(parameters);
            }
        }

        @Override
        public Set<Class<?>> capabilities(Potential potential) {
            if (potential instanceof KohnShamPotential) {
                return Set.of(
                        BlochStates.class,
                        OrbitalWeights.class,
                        TotalEnergy.class,
                        ExternalPotential.class,
                        AnySmearing.class,
                        LoweredSymmetry.class);
            }
            return FixedPotential.hasNuclei(arguments.crystal(), potential)
                    ? Set.of(BlochStates.class, OrbitalWeights.class, LoweredSymmetry.class)
                    : Set.of(BlochStates.class, LoweredSymmetry.class);
        }

        @Override
        public BandSolver solve(Crystal given, Potential potential, RunContext run) {
            boolean useSymmetry = arguments.get(SYMMETRY);
            Crystal crystal = useSymmetry ? Idealiser.idealise(given) : given;
            double moved = Unit.ANGSTROM.fromAtomic(Idealiser.largestChange(given, crystal));
            if (moved > 1e-6) {
                run.report()
                        .note("Atoms and lattice vectors were moved by up to " + Decimals.significant(2, moved)
                                + " angstrom to make the symmetry exact. To keep them as given, set symmetry = false.");
            }

            List<Crystal> compared = new ArrayList<>(List.of(crystal));
            compared.addAll(run.comparedCrystals());
            BasisParameters parameters = basisParameters(compared);
            reportCutoff(parameters, run.report());
            SpaceGroup ofCrystal = SpaceGroup.of(crystal);
            SpaceGroup group = fixedPart(potential)
                    .map(fixed -> PotentialSymmetry.subgroup(
                            ofCrystal, crystal, fixed, 2 * parameters.maxWaveNumber(), run.report()))
                    .orElse(ofCrystal);
            SymmetricCrystal symmetry =
                    new SymmetricCrystal(crystal, group, useSymmetry ? group : SpaceGroup.trivial(crystal));
            if (potential instanceof KohnShamPotential request) {
                reportSpheres(parameters, run.report());
                Optional<Double> accuracy = arguments.find(ACCURACY);
                double share = AccuracyRefinement.FIRST_RADIUS_TIMES_GMAX / BasisParameters.DEFAULT_RADIUS_TIMES_GMAX;
                return new AccuracyRefinement(symmetry, request, run)
                        .solve(accuracy.isPresent() ? parameters.finer(share, 0) : parameters, accuracy);
            }
            if (FixedPotential.hasNuclei(crystal, potential)) {
                reportSpheres(parameters, run.report());
                return FixedPotentialBands.solve(symmetry, (AtomicSum) potential, parameters, run);
            }
            return PlaneWaveBands.solve(symmetry, (FourierPotential) potential, parameters.maxWaveNumber(), run);
        }

        private static Optional<FourierPotential> fixedPart(Potential potential) {
            return potential instanceof KohnShamPotential request
                    ? request.external()
                    : Optional.of((FourierPotential) potential);
        }

        private BasisParameters basisParameters(List<Crystal> crystals) {
            return BasisParameters.choose(
                    crystals, arguments.find(RADII).orElse(Map.of()), arguments.find(CUTOFF), arguments.find(LMAX));
        }

        private void reportCutoff(BasisParameters parameters, Report report) {
            if (arguments.find(CUTOFF).isEmpty() && arguments.find(ACCURACY).isEmpty()) {
                report.chose(
                        CUTOFF.name(),
                        new Value.Quantity(Math.rint(10 * parameters.cutoffRydberg()) / 10, Unit.RYDBERG),
                        CUTOFF_RULE);
            }
        }

        private void reportSpheres(BasisParameters parameters, Report report) {
            if (!arguments
                    .find(RADII)
                    .orElse(Map.of())
                    .keySet()
                    .containsAll(parameters.radii().keySet())) {
                Map<String, Value> radii = new LinkedHashMap<>();
                parameters
                        .radii()
                        .forEach((element, radius) ->
                                radii.put(element.symbol(), new Value.Quantity(radius, Unit.BOHR)));
                report.chose(RADII.name(), new Value.Block("", radii), RADII_RULE);
            }
            if (arguments.find(LMAX).isEmpty()) {
                report.chose(LMAX.name(), Value.Quantity.of(parameters.lmax()), LMAX_RULE);
            }
        }

        private void checkMemory(Crystal crystal, BasisParameters parameters, boolean hasNuclei) {
            MemoryEstimate.atLeast(crystal, parameters.maxWaveNumber(), parameters.lmax(), hasNuclei)
                    .refusal(1)
                    .ifPresent(message -> {
                        throw hasNuclei
                                        && arguments.find(RADII).isPresent()
                                        && arguments.find(CUTOFF).isEmpty()
                                ? arguments.refusal(
                                        RADII,
                                        message + " The smallest sphere sets the cutoff, so a larger radius lowers it.")
                                : arguments.refusal(CUTOFF, message);
                    });
        }

        private void checkElements(Crystal crystal) {
            for (Element element : crystal.elements()) {
                if (element.atomicNumber() > HEAVIEST.atomicNumber()) {
                    throw arguments.refusal("opw knows the elements from H to " + HEAVIEST + ". " + element
                            + " needs spin-orbit coupling, which Herring lacks.");
                }
                if (element.atomicNumber() >= LIGHTEST_WITH_STRONG_SPIN_ORBIT.atomicNumber()) {
                    arguments.warn("In " + element + ", spin-orbit coupling can move bands by tenths of an eV or more, "
                            + "and Herring leaves it out. Check what matters to you against a program that has it.");
                }
            }
        }

        private void checkRadii(Crystal crystal, Map<Element, Double> radii) {
            for (Element element : arguments.find(RADII).orElse(Map.of()).keySet()) {
                if (!radii.containsKey(element)) {
                    throw arguments.refusal(RADII, crystal.name() + " has no " + element + ". Remove its radius.");
                }
            }
            for (int a = 0;
                    arguments.find(RADII).isPresent() && a < crystal.atoms().size();
                    a++) {
                for (int b = 0; b <= a; b++) {
                    double distance = crystal.distance(a, b);
                    if (radii.get(crystal.element(a)) + radii.get(crystal.element(b)) > distance) {
                        throw arguments.refusal(
                                RADII,
                                "The spheres of " + crystal.element(a) + " and "
                                        + crystal.element(b) + " overlap. Make their radii add up to less than "
                                        + Decimals.fixed(4, distance) + " bohr.");
                    }
                }
            }
        }

        private void checkCutoff(BasisParameters parameters) {
            double product = parameters.radiusTimesGmax();
            Value advised = new Value.Quantity(
                    Math.rint(parameters.cutoffRydberg()
                            * Math.pow(BasisParameters.DEFAULT_RADIUS_TIMES_GMAX / product, 2)),
                    Unit.RYDBERG);
            String remedy = " (R*Gmax is " + Decimals.fixed(1, product) + "). Use about " + advised.text()
                    + ", or leave cutoff out.";
            if (product < USELESS_RADIUS_TIMES_GMAX) {
                throw arguments.refusal(CUTOFF, "This cutoff is too low to give any bands" + remedy, advised);
            }
            if (product < DOUBTFUL_RADIUS_TIMES_GMAX) {
                arguments.warn(CUTOFF, "At this cutoff, levels can be off by 0.1 eV or more" + remedy, advised);
            }
        }
    }
}
