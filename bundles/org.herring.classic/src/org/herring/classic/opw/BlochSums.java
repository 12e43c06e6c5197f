package org.herring.classic.opw;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.herring.analysis.EnergyScale;
import org.herring.api.Analysis;
import org.herring.api.CalculationException;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.result.Table;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.ReciprocalSphere;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.crystal.zone.KPoint;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.algebra.Scratch;

/** The analysis {@code blochSums}: Parmenter, Phys. Rev. 86, 552 (1952), Sec. IV. */
public final class BlochSums implements Component<Analysis> {
    /** exp(-35) is below rounding. */
    private static final double LAST_EXPONENT = 35;

    private static final int LISTED_SHELLS = 5;
    private static final double LEAST_DETERMINANT = 1e-13;

    private static final Parameter<Double> EXPONENT = Parameter.of(
            "exponent",
            Types.quantity(0.01, 2, Unit.BOHR.power(-2)),
            "The b of the orbitals exp(-b r^2) and z exp(-b r^2).");
    private static final Parameter<KPoint> AT =
            Parameter.of("at", Types.kPoint(), "The k of the secular equation; z is along it.");
    private static final Parameter<List<List<Vector3>>> BASES = Parameter.of(
                    "bases", Ray.BASES, "Lists of G in which the sums are expanded, before the method's own basis.")
            .automatic("only the method's own");

    @Override
    public String description() {
        return "Bloch sums of an s and a p Gaussian, evaluated in momentum space, beside the "
                + "orthogonalised plane waves that they consist of.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(EXPONENT, AT, BASES, EnergyScale.UNIT);
    }

    @Override
    public Analysis create(Arguments arguments) {
        if (arguments.crystal().atoms().size() > 1
                || arguments.get(AT).fractional().length() == 0) {
            throw arguments.refusal("These Bloch sums are for a cell of one atom, at a k other than Gamma.");
        }
        Ray.checkBases(arguments, BASES);
        EnergyScale scale = EnergyScale.of(arguments);
        double b = arguments.get(EXPONENT);
        return SecularProblem.neededBy(arguments, false, (bands, run) -> {
            SecularProblem solver = SecularProblem.of(bands);
            Lattice lattice = solver.crystal().lattice();
            Lattice reciprocal = lattice.reduced().reciprocal();
            run.report()
                    .table(Table.of(
                            "bloch coefficients",
                            "G (1/bohr), coefficient over that of G = 0",
                            Arrays.stream(new ReciprocalSphere(reciprocal, 3 * reciprocal.shortestPeriod())
                                            .shellLengths())
                                    .limit(LISTED_SHELLS)
                                    .mapToObj(g -> List.<Object>of(g, Math.exp(-g * g / (4 * b))))
                                    .toList()));
            run.report()
                    .table(Table.of(
                            "bloch overlaps",
                            "point, sum over the lattice, sum over the reciprocal lattice, nearest neighbours alone",
                            new BrillouinZone(lattice)
                                    .namedPoints().stream()
                                            .map(point -> overlaps(point, lattice, b))
                                            .toList()));
            Vector3 k = lattice.reciprocal().cartesian(arguments.get(AT).fractional());
            run.report()
                    .table(new Table(
                            "bloch roots",
                            List.of(
                                    new Table.Column("waves", ""),
                                    scale.column("root of the two sums"),
                                    scale.column("root of the waves"),
                                    new Table.Column("determinant of the sums' normalised overlap", "")),
                            Stream.concat(
                                            arguments.find(BASES).orElse(List.of()).stream()
                                                    .map(own -> own.stream()
                                                            .map(k::plus)
                                                            .toList()),
                                            Stream.of(solver.waves(k)))
                                    .filter(waves -> waves.size() > 1)
                                    .map(waves -> roots(solver, waves, k, b, scale))
                                    .toList()));
        });
    }

    /** The norm of the sum of s orbitals, Σ cos(k·R) exp(-bR²/2), in both spaces. */
    private static List<Object> overlaps(KPoint point, Lattice lattice, double b) {
        Vector3 k = lattice.reciprocal().cartesian(point.fractional());
        DoubleUnaryOperator upTo = radius -> lattice.reduced().pointsWithin(Vector3.ZERO, radius).stream()
                .mapToDouble(r -> Math.cos(k.dot(r)) * Math.exp(-b * r.dot(r) / 2))
                .sum();
        double reciprocal =
                lattice.reduced().reciprocal().pointsWithin(k.times(-1), Math.sqrt(2 * b * LAST_EXPONENT)).stream()
                        .map(k::plus)
                        .mapToDouble(q -> Math.exp(-q.dot(q) / (2 * b)))
                        .sum();
        return List.of(
                point.label(),
                upTo.applyAsDouble(Math.sqrt(2 * LAST_EXPONENT / b)),
                Math.pow(2 * Math.PI / b, 1.5) / lattice.volume() * reciprocal,
                upTo.applyAsDouble(1.001 * lattice.shortestPeriod()));
    }

    /**
     * A sum is Σ T_i times the i-th wave, with T the orbital's Fourier transform, so its matrices are TᵀHT and TᵀST.
     */
    private static List<Object> roots(
            SecularProblem solver, List<Vector3> waves, Vector3 k, double b, EnergyScale scale) {
        double[] s =
                waves.stream().mapToDouble(q -> Math.exp(-q.dot(q) / (4 * b))).toArray();
        try (Scratch scratch = new Scratch()) {
            Matrix t = scratch.zeros(Field.REAL, waves.size(), 2).setColumns(new double[][] {
                s, Rows.times(s, waves.stream().mapToDouble(k::dot).toArray())
            });
            SecularEquation.Pencil whole =
                    solver.equation().between(waves, solver.crystal().position(0), Field.REAL, scratch);
            Matrix overlap = scratch.product(t.adjoint(), scratch.product(whole.overlap(), t));
            double determinant = 1 - Math.pow(overlap.column(0)[1], 2) / (overlap.column(0)[0] * overlap.column(1)[1]);
            if (!(determinant > LEAST_DETERMINANT)) {
                throw new CalculationException("At this exponent, the two Bloch sums are one and the same plane wave, "
                        + "so they have no secular equation. Raise the exponent.");
            }
            double root = SecularProblem.roots(
                    new SecularEquation.Pencil(
                            scratch.product(t.adjoint(), scratch.product(whole.hamiltonian(), t)), overlap),
                    false)[0];
            return List.of(
                    waves.size(),
                    scale.unit().fromAtomic(root),
                    scale.unit().fromAtomic(SecularProblem.roots(whole, false)[0]),
                    determinant);
        }
    }
}
