package org.herring.engine;

import java.util.List;
import java.util.Optional;
import org.herring.analysis.filling.KSampling;
import org.herring.api.AtomicSum;
import org.herring.api.FourierPotential;
import org.herring.api.KohnShamPotential;
import org.herring.api.Method;
import org.herring.api.Potential;
import org.herring.api.Smearing;
import org.herring.api.atom.ExchangeModel;
import org.herring.api.capability.ExternalPotential;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Kind;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.xc.Functional;
import org.herring.atom.FunctionalTrial;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KGrid;
import org.herring.engine.cell.FixedPotential;
import org.herring.engine.scf.SmearingType;

/** The Kohn-Sham potential of all nuclei and electrons. */
public final class SelfConsistent implements Component<Potential> {
    /** Just above the period of silicon's (2, 2, 2) grid, whose levels are off by a tenth of an eV. */
    private static final double COARSE_PERIOD_BOHR = 15;

    private static final Parameter<Functional> XC = Parameter.of(
                    "xc", Types.component(Kind.FUNCTIONAL), "The exchange-correlation functional.")
            .withDefault(new Value.Name("pbe"));
    private static final Parameter<String> RELATIVITY = Parameter.of(
                    "relativity",
                    Types.choice("scalar", "none"),
                    "Scalar relativity in the zeroth-order regular approximation, or none.")
            .withDefault(new Value.Name("scalar"));
    private static final Parameter<KGrid> KGRID = Parameter.of(
                    "kgrid", Types.kGrid(), "The k grid, centred on Gamma, over which the density is summed.")
            .automatic("chosen from the cell, and finer for a metal");
    private static final Parameter<Smearing> SMEARING = Parameter.of(
                    "smearing", new SmearingType(), "How the occupations fall from 1 to 0 around the Fermi level.")
            .automatic("a narrow fermiDirac for an insulator; for a metal, cold, with the Fermi level by tetrahedra");
    private static final Parameter<Boolean> SPIN = Parameter.of(
                    "spin",
                    Types.flag(),
                    "Whether the two spins may differ. They start from the atoms' moments, or else as in a "
                            + "ferromagnet.")
            .automatic("true if an atom has a moment");
    private static final Parameter<Double> KGRID_ACCURACY = Parameter.of(
                    "kgridAccuracy",
                    Types.quantity(0.001, 0.5, Unit.ELECTRONVOLT),
                    "In place of kgrid: the grid is refined until the levels change by less than this.")
            .automatic("none; kgrid is used");
    private static final Parameter<Double> TOLERANCE = Parameter.of(
                    "tolerance",
                    Types.quantity(1e-10, 0.01, Unit.HARTREE),
                    "The root-mean-square change of the potential at which the iteration stops.")
            .withDefault(new Value.Quantity(1e-5, Unit.HARTREE));
    private static final Parameter<Integer> MAX_ITERATIONS = Parameter.of(
                    "maxIterations", Types.integer(1, 1000), "The iterations after which the run gives up.")
            .withDefault(Value.Quantity.of(100));

    private static final Parameter<Potential> EXTERNAL = Parameter.of(
                    "external",
                    Types.component(Kind.POTENTIAL),
                    "A fixed potential energy of the electrons that is added, such as formula or fourierTable.")
            .automatic("none");

    private record Request(
            Functional functional,
            Optional<FourierPotential> external,
            boolean isRelativistic,
            boolean isSpinPolarised,
            Optional<KGrid> grid,
            Optional<Double> gridAccuracyHartree,
            Optional<Smearing> smearing,
            double toleranceHartree,
            int maxIterations)
            implements KohnShamPotential {
        @Override
        public Optional<Double> smearingHartree() {
            return smearing.filter(given -> given.shape() == Smearing.Shape.FERMI_DIRAC)
                    .map(Smearing::widthHartree);
        }

        @Override
        public void checkMethod(Method method) {
            if (external.isPresent() && method.capabilities(this).contains(ExternalPotential.class)) {
                external.get().checkMethod(method);
            }
        }

        @Override
        public boolean followsStrain() {
            return external.map(Potential::followsStrain).orElse(true);
        }
    }

    @Override
    public String description() {
        return "The self-consistent Kohn-Sham potential of the nuclei and all electrons, of any shape.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(XC, RELATIVITY, KGRID, KGRID_ACCURACY, SMEARING, SPIN, TOLERANCE, MAX_ITERATIONS, EXTERNAL);
    }

    @Override
    public Potential create(Arguments arguments) {
        arguments.find(KGRID).ifPresent(grid -> {
            double period = grid.period(arguments.crystal().lattice());
            if (period < COARSE_PERIOD_BOHR) {
                arguments.warn(
                        KGRID,
                        "The k grid " + grid + " is very coarse for this cell: its k spacing is "
                                + KSampling.spacing(period) + ". Use a finer one, or leave kgrid out.",
                        new Value.Vector(
                                new Vector3(grid.n1(), grid.n2(), grid.n3())
                                        .times(Math.ceil(2 * COARSE_PERIOD_BOHR / period)),
                                Unit.NONE));
            }
        });
        if (arguments.find(KGRID).isPresent() && arguments.find(KGRID_ACCURACY).isPresent()) {
            throw arguments.refusal(KGRID_ACCURACY, "kgridAccuracy chooses the grid. Remove either it or kgrid.");
        }
        boolean hasMoments = arguments.crystal().atoms().stream().anyMatch(atom -> atom.moment() != 0);
        boolean spin = arguments.find(SPIN).orElse(hasMoments);
        if (hasMoments && !spin) {
            arguments.warn(
                    SPIN,
                    "The atoms' moments have no effect, since the spins are kept alike. For a magnet, set spin = true.",
                    new Value.Flag(true));
        }
        if (spin && !arguments.get(XC).allowsPolarisation()) {
            throw arguments.refusal(
                    SPIN,
                    "This functional has no form for unequal spins. Give it one with polarised = ..., "
                            + "or, if it is exchange alone, with spinScaling = true.");
        }
        FunctionalTrial.check(arguments, XC, spin);
        if (arguments.get(TOLERANCE) > 2e-4) {
            arguments.warn(
                    TOLERANCE,
                    "With so loose a tolerance, levels can be off by 20 meV or more. Use 1e-4 Ha or less.",
                    new Value.Quantity(1e-4, Unit.HARTREE));
        }
        return new Request(
                arguments.get(XC),
                arguments.find(EXTERNAL).map(given -> external(given, arguments)),
                arguments.get(RELATIVITY).equals("scalar"),
                spin,
                arguments.find(KGRID),
                arguments.find(KGRID_ACCURACY),
                arguments.find(SMEARING),
                arguments.get(TOLERANCE),
                arguments.get(MAX_ITERATIONS));
    }

    private static FourierPotential external(Potential given, Arguments arguments) {
        if (!(given instanceof FourierPotential fixed)) {
            throw arguments.refusal(
                    EXTERNAL,
                    "external takes a fixed potential in three dimensions, and this is none. "
                            + "Write one such as formula, fourierTable or radial.");
        }
        if (FixedPotential.hasNuclei(arguments.crystal(), fixed)) {
            throw arguments.refusal(
                    EXTERNAL,
                    "This potential has nuclei, and so has the self-consistent one, whose local orbitals would not fit "
                            + "both. Leave the nuclei out of external, or use it alone as the potential.");
        }
        if (fixed instanceof AtomicSum sum
                && sum.exchange().filter(ExchangeModel::isNonlocal).isPresent()) {
            throw arguments.refusal(EXTERNAL, "external takes only a local potential. Leave out its exchange.");
        }
        if (fixed.electrons(arguments.crystal()).orElse(0.0) > 0) {
            arguments.warn(
                    EXTERNAL,
                    "The external potential's count of electrons has no effect: the cell stays neutral, with "
                            + arguments.crystal().electrons() + ". Leave it out if it is a setting.");
        }
        return fixed;
    }
}
