package org.herring.classic.opw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.herring.analysis.EnergyScale;
import org.herring.analysis.symmetry.Representation;
import org.herring.analysis.symmetry.SymmetrisedWaves;
import org.herring.analysis.symmetry.SymmetryLabels;
import org.herring.api.Analysis;
import org.herring.api.BandStructure;
import org.herring.api.CalculationException;
import org.herring.api.Report;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.result.Chart;
import org.herring.api.result.Table;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KPoint;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.algebra.Scratch;

/** The analysis {@code secular}: the secular equation split by symmetry, as it was solved by hand. */
public final class SecularAnalysis implements Component<Analysis> {
    private static final int MOST_LISTED_WAVES = 40;

    private static final Parameter<KPoint> AT =
            Parameter.of("at", Types.kPoint(), "The k point.").withDefault(new Value.Name("Gamma"));
    private static final Parameter<Integer> ROOTS = Parameter.of(
                    "roots", Types.integer(1, 20), "How many roots of each representation are listed.")
            .withDefault(Value.Quantity.of(2));
    private static final Parameter<Double> A = Parameter.of(
            "a", Types.quantity(0.1, 1000, Unit.ANGSTROM), "The length in whose 2 pi / a wave vectors are given.");

    /** H and S between the combinations of one row. */
    private record Block(
            Representation representation,
            List<SymmetrisedWaves.Combination> combinations,
            Matrix hamiltonian,
            Matrix overlap) {}

    @Override
    public String description() {
        return "At one k: the stars of plane waves, their symmetrised combinations, the roots by "
                + "the order of each determinant, and perturbation theory from the empty lattice.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(AT, A, ROOTS, EnergyScale.UNIT);
    }

    @Override
    public Analysis create(Arguments arguments) {
        EnergyScale scale = EnergyScale.of(arguments);
        return SecularProblem.neededBy(
                arguments, false, (bands, run) -> new AtPoint(bands, arguments, scale).report(run.report()));
    }

    private static final class AtPoint {
        private final SecularProblem solver;
        private final EnergyScale scale;
        private final int roots;
        private final double unit;
        private final SymmetryLabels classification;
        private final List<Vector3> waves;
        private final SymmetrisedWaves symmetrised;
        private final String place;

        AtPoint(BandStructure bands, Arguments arguments, EnergyScale scale) {
            this.scale = scale;
            solver = SecularProblem.of(bands);
            roots = arguments.get(ROOTS);
            unit = 2 * Math.PI / arguments.get(A);
            classification = SymmetryLabels.at(
                            solver.crystal(),
                            solver.spaceGroup(),
                            arguments.get(AT).fractional())
                    .orElseThrow(() -> new CalculationException(
                            "Representations need a primitive cell. Give the crystal in one."));
            waves = solver.waves(classification.group().k());
            symmetrised = SymmetrisedWaves.of(classification, waves)
                    .orElseThrow(() -> new CalculationException(
                            "Shells of G do not have the symmetry of this k. Set cutoff instead of shells."));
            place = classification
                    .place()
                    .replace("Γ", "Gamma")
                    .replace("Δ", "Delta")
                    .replace("Λ", "Lambda")
                    .replace("Σ", "Sigma");
        }

        void report(Report report) {
            List<List<Integer>> stars = symmetrised.stars();
            report.table(Table.of(
                    "stars " + place,
                    "star, k + G (2 pi/a), square, waves, representations",
                    IntStream.range(0, stars.size())
                            .mapToObj(star -> List.<Object>of(
                                    star + 1,
                                    wave(stars.get(star).getFirst()),
                                    square(star),
                                    stars.get(star).size(),
                                    symmetrised.content(star)))
                            .toList()));
            try (Scratch scratch = new Scratch()) {
                SecularEquation.Pencil whole = solver.equation().between(waves, Vector3.ZERO, Field.COMPLEX, scratch);
                List<Block> blocks = classification.representations().stream()
                        .map(each -> block(each, whole, scratch))
                        .filter(block -> !block.combinations().isEmpty())
                        .toList();
                if (waves.size() <= MOST_LISTED_WAVES) {
                    report.table(combinations(blocks));
                }
                reportRoots(blocks, report);
                report.table(new Table(
                        "perturbation " + place,
                        List.of(
                                new Table.Column("representation", ""),
                                scale.column("empty lattice"),
                                scale.column("first order"),
                                scale.column("second order"),
                                scale.column("root")),
                        blocks.stream().map(this::perturbation).toList()));
            }
        }

        private Block block(Representation representation, SecularEquation.Pencil whole, Scratch scratch) {
            List<SymmetrisedWaves.Combination> combinations = symmetrised.combinations(representation);
            Matrix columns = scratch.zeros(Field.COMPLEX, waves.size(), combinations.size())
                    .setColumns(combinations.stream()
                            .map(SymmetrisedWaves.Combination::coefficients)
                            .toArray(double[][]::new));
            UnaryOperator<Matrix> reduced =
                    matrix -> scratch.product(columns.adjoint(), scratch.product(matrix, columns));
            return new Block(
                    representation, combinations, reduced.apply(whole.hamiltonian()), reduced.apply(whole.overlap()));
        }

        private Table combinations(List<Block> blocks) {
            List<List<Object>> rows = new ArrayList<>();
            for (Block block : blocks) {
                for (int order = 0; order < block.combinations().size(); order++) {
                    double[] coefficients = block.combinations().get(order).coefficients();
                    for (int wave : symmetrised
                            .stars()
                            .get(block.combinations().get(order).star())) {
                        rows.add(List.of(
                                block.representation().name(),
                                order + 1,
                                wave(wave),
                                coefficients[2 * wave],
                                coefficients[2 * wave + 1]));
                    }
                }
            }
            return Table.of(
                    "combinations " + place,
                    "representation, combination, k + G (2 pi/a), real part, imaginary part",
                    rows);
        }

        private void reportRoots(List<Block> blocks, Report report) {
            List<Table.Column> columns =
                    new ArrayList<>(Table.of("", "representation, order, square of the last star", List.of())
                            .columns());
            IntStream.rangeClosed(1, roots).forEach(root -> columns.add(scale.column("root " + root)));
            List<List<Object>> rows = new ArrayList<>();
            List<Chart.Curve> curves = new ArrayList<>();
            for (Block block : blocks) {
                List<double[]> byOrder = IntStream.rangeClosed(
                                1, block.combinations().size())
                        .mapToObj(order -> roots(block, order))
                        .toList();
                List<Double> squares = block.combinations().stream()
                        .map(combination -> square(combination.star()))
                        .toList();
                for (int order = 0; order < byOrder.size(); order++) {
                    List<Object> row =
                            new ArrayList<>(List.of(block.representation().name(), order + 1, squares.get(order)));
                    for (int root = 0; root < roots; root++) {
                        row.add(root <= order ? scale.unit().fromAtomic(byOrder.get(order)[root]) : null);
                    }
                    rows.add(row);
                }
                curves.add(new Chart.Curve(
                        block.representation().name(),
                        squares,
                        byOrder.stream()
                                .map(each -> scale.unit().fromAtomic(each[0]))
                                .toList()));
            }
            report.table(new Table("roots " + place, columns, rows));
            report.chart(Chart.of(
                    "roots " + place,
                    "The lowest roots at " + place,
                    new Table.Column("Square of the last star", "(2 pi/a)^2"),
                    scale.column("Energy"),
                    curves.stream()
                            .sorted(Comparator.comparing(curve -> curve.y().getLast()))
                            .limit(4)
                            .toList()));
        }

        private static double[] roots(Block block, int order) {
            try (Scratch scratch = new Scratch()) {
                return SecularProblem.roots(
                        new SecularEquation.Pencil(
                                scratch.copy(block.hamiltonian().block(0, 0, order, order)),
                                scratch.copy(block.overlap().block(0, 0, order, order))),
                        false);
            }
        }

        /**
         * Bassani and Celli, Nuovo Cimento 11, 805 (1959), Appendix, with H - W·S as the perturbation of the level W.
         */
        private List<Object> perturbation(Block block) {
            double[] free = block.combinations().stream()
                    .mapToDouble(each -> square(each.star()) * unit * unit / 2
                            + solver.equation().meanHartree())
                    .toArray();
            double[] overlap = block.overlap().column(0);
            double[] coupling = Rows.sum(block.hamiltonian().column(0), -free[0], overlap);
            double second = coupling[0] * (1 - overlap[0])
                    + IntStream.range(1, free.length)
                            .mapToDouble(j -> (Math.pow(coupling[2 * j], 2) + Math.pow(coupling[2 * j + 1], 2))
                                    / (free[0] - free[j]))
                            .sum();
            boolean applies = free.length == 1 || free[1] - free[0] > 1e-6;
            Function<Double, Object> cell = hartree -> applies ? scale.unit().fromAtomic(hartree) : "degenerate";
            return List.of(
                    block.representation().name(),
                    scale.unit().fromAtomic(free[0]),
                    cell.apply(free[0] + coupling[0]),
                    cell.apply(free[0] + coupling[0] + second),
                    scale.unit().fromAtomic(roots(block, free.length)[0]));
        }

        private String wave(int number) {
            return waves.get(number).times(1 / unit).text();
        }

        private double square(int star) {
            return Math.rint(1e9
                            * Math.pow(
                                    waves.get(symmetrised.stars().get(star).getFirst())
                                                    .length()
                                            / unit,
                                    2))
                    / 1e9;
        }
    }
}
