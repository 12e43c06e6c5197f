package org.herring.classic.opw;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.herring.api.FourierPotential;
import org.herring.api.atom.ExchangeModel;
import org.herring.api.atom.Orbital;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Scratch;
import org.herring.numerics.radial.LagrangeBasis;

/**
 * The matrices of H c = E S c between orthogonalised plane waves. Beyond the local potential, each atom adds spherical
 * operators: ⟨q|A|q′⟩ = (4π/Ω) exp(-i(q - q′)·τ) Σ (2l + 1) P_l(cos θ) A_l(|q|, |q′|).
 */
public final class SecularEquation {
    /** The tables in |q| reach to a multiple of this, in 1/bohr, so that few are ever made. */
    private static final double REACH_STEP = 2;

    /** No core or valence shell has much beyond this radius, in bohr, which sets how finely its transform varies. */
    private static final double EXTENT = 14;

    /** Equivalent atoms with their core states and their non-local exchange. */
    public record Site(List<Integer> atoms, CoreStates core, Optional<ExchangeModel.Nonlocal> exchange) {
        int lmax() {
            return core.shells().stream()
                    .mapToInt(Orbital::l)
                    .reduce(exchange.map(ExchangeModel.Nonlocal::lmax).orElse(-1), Math::max);
        }
    }

    /** H and S. */
    public record Pencil(Matrix hamiltonian, Matrix overlap) {}

    /** The A_l of H and of S at the nodes, by site and l. */
    private record Tables(LagrangeBasis nodes, List<List<Pencil>> kernels) {}

    private final Crystal crystal;
    private final FourierPotential potential;
    private final List<Site> sites;
    private final double uniformHartree;
    private final Map<Double, Tables> tables = new ConcurrentHashMap<>();

    SecularEquation(Crystal crystal, FourierPotential potential, List<Site> sites, double uniformHartree) {
        this.crystal = crystal;
        this.potential = potential;
        this.sites = sites;
        this.uniformHartree = uniformHartree;
    }

    public List<Site> sites() {
        return sites;
    }

    public FourierPotential potential() {
        return potential;
    }

    /** The potential's mean, with any Coulomb hole. */
    public double meanHartree() {
        return potential.coefficient(crystal, Vector3.ZERO).real() + uniformHartree;
    }

    /** The matrices between the waves exp(iq·(r - origin)); they can be real if the origin is a centre of inversion. */
    public Pencil between(List<Vector3> waves, Vector3 origin, Field field, Scratch scratch) {
        int size = waves.size();
        double[][] hamiltonian = localPart(waves, origin, field);
        double[][] overlap = new double[size][size * field.width()];
        IntStream.range(0, size).forEach(j -> overlap[j][j * field.width()] = 1);
        double[] lengths = waves.stream().mapToDouble(Vector3::length).toArray();
        Tables known = tables.computeIfAbsent(
                REACH_STEP * (1 + Math.floor(Arrays.stream(lengths).max().orElseThrow() / REACH_STEP)), this::tabulate);
        Matrix weights = scratch.zeros(Field.REAL, known.nodes.nodes().length, size)
                .setColumns(Arrays.stream(lengths).mapToObj(known.nodes::at).toArray(double[][]::new));
        for (int site = 0; site < sites.size(); site++) {
            double[][] phases = sites.get(site).atoms.stream()
                    .map(atom -> waves.stream()
                            .flatMapToDouble(q -> {
                                double angle = q.dot(crystal.position(atom).minus(origin));
                                return DoubleStream.of(Math.cos(angle), Math.sin(angle));
                            })
                            .toArray())
                    .toArray(double[][]::new);
            List<Matrix> ofHamiltonian = known.kernels.get(site).stream()
                    .map(kernel -> scratch.product(kernel.hamiltonian, weights))
                    .toList();
            List<Matrix> ofOverlap = known.kernels.get(site).stream()
                    .map(kernel -> scratch.product(kernel.overlap, weights))
                    .toList();
            addSpherical(hamiltonian, waves, weights, ofHamiltonian, phases);
            addSpherical(
                    overlap,
                    waves,
                    weights,
                    ofOverlap.subList(
                            0,
                            sites.get(site).core.shells().stream()
                                    .mapToInt(shell -> shell.l() + 1)
                                    .max()
                                    .orElse(0)),
                    phases);
        }
        return new Pencil(
                scratch.zeros(field, size, size).setColumns(hermitian(hamiltonian)),
                scratch.zeros(field, size, size).setColumns(hermitian(overlap)));
    }

    /** Fills the upper triangle from the lower one, for the analyses that multiply by the whole matrix. */
    private static double[][] hermitian(double[][] columns) {
        int width = columns[0].length / columns.length;
        for (int j = 0; j < columns.length; j++) {
            for (int i = 0; i < j; i++) {
                columns[j][width * i] = columns[i][width * j];
                if (width == 2) {
                    columns[j][2 * i + 1] = -columns[i][2 * j + 1];
                }
            }
        }
        return columns;
    }

    /** The lower triangle of the kinetic energy and the local potential. */
    private double[][] localPart(List<Vector3> waves, Vector3 origin, Field field) {
        Lattice reciprocal = crystal.lattice().reduced().reciprocal();
        List<Vector3> indices = waves.stream()
                .map(q -> reciprocal.fractional(q.minus(waves.getFirst())).rounded())
                .toList();
        int[] spans = IntStream.range(0, 3)
                .map(axis -> 1
                        + 4
                                * (int) indices.stream()
                                        .mapToDouble(index -> Math.abs(index.toArray()[axis]))
                                        .max()
                                        .orElseThrow())
                .toArray();
        int[] places = indices.stream()
                .mapToInt(index -> (int) ((index.x() * spans[1] + index.y()) * spans[2] + index.z()))
                .toArray();
        double[][] byDifference = new double[spans[0] * spans[1] * spans[2]][];
        double[][] columns = new double[waves.size()][waves.size() * field.width()];
        for (int j = 0; j < places.length; j++) {
            for (int i = j; i < places.length; i++) {
                int place = byDifference.length / 2 + places[i] - places[j];
                if (byDifference[place] == null) {
                    Vector3 g = reciprocal.cartesian(indices.get(i).minus(indices.get(j)));
                    FourierPotential.Coefficient v = potential.coefficient(crystal, g);
                    double cos = Math.cos(g.dot(origin));
                    double sin = Math.sin(g.dot(origin));
                    byDifference[place] =
                            new double[] {v.real() * cos - v.imaginary() * sin, v.real() * sin + v.imaginary() * cos};
                }
                System.arraycopy(byDifference[place], 0, columns[j], i * field.width(), field.width());
            }
            columns[j][j * field.width()] += waves.get(j).dot(waves.get(j)) / 2 + uniformHartree;
        }
        return columns;
    }

    /** Adds to the lower triangle. */
    private void addSpherical(
            double[][] columns, List<Vector3> waves, Matrix weights, List<Matrix> halves, double[][] phases) {
        int size = waves.size();
        int width = columns[0].length / size;
        double norm = 4 * Math.PI / crystal.lattice().volume();
        List<Vector3> directions = waves.stream()
                .map(q -> q.times(1 / Math.max(q.length(), 1e-300)))
                .toList();
        try (Scratch scratch = new Scratch()) {
            List<Matrix> kernels = halves.stream()
                    .map(half -> scratch.product(weights.adjoint(), half))
                    .toList();
            for (int j = 0; j < size && !kernels.isEmpty(); j++) {
                int column = j;
                double[][] radial =
                        kernels.stream().map(kernel -> kernel.column(column)).toArray(double[][]::new);
                for (int i = j; i < size; i++) {
                    double sum = norm * legendreSum(radial, i, directions.get(i).dot(directions.get(j)));
                    for (double[] phase : phases) {
                        columns[j][width * i] +=
                                sum * (phase[2 * i] * phase[2 * j] + phase[2 * i + 1] * phase[2 * j + 1]);
                        if (width == 2) {
                            columns[j][2 * i + 1] +=
                                    sum * (phase[2 * i] * phase[2 * j + 1] - phase[2 * i + 1] * phase[2 * j]);
                        }
                    }
                }
            }
        }
    }

    private static double legendreSum(double[][] radial, int i, double cosine) {
        double sum = 0;
        double below = 0;
        double legendre = 1;
        for (int l = 0; l < radial.length; l++) {
            sum += (2 * l + 1) * legendre * radial[l][i];
            double above = ((2 * l + 1) * cosine * legendre - l * below) / (l + 1);
            below = legendre;
            legendre = above;
        }
        return sum;
    }

    private Tables tabulate(double reach) {
        LagrangeBasis nodes = LagrangeBasis.forWaves(reach, EXTENT);
        double[] q = nodes.nodes();
        return new Tables(
                nodes,
                sites.stream()
                        .map(site -> IntStream.rangeClosed(0, site.lmax())
                                .mapToObj(l -> {
                                    double[][] overlap = new double[q.length][q.length];
                                    double[][] hamiltonian = site.exchange
                                            .filter(exchange -> l <= exchange.lmax())
                                            .map(exchange -> exchange.between(l, q))
                                            .orElseGet(() -> new double[q.length][q.length]);
                                    site.core.addTo(l, q, overlap, hamiltonian);
                                    return new Pencil(
                                            Matrix.zeros(Field.REAL, q.length, q.length)
                                                    .setColumns(hamiltonian),
                                            Matrix.zeros(Field.REAL, q.length, q.length)
                                                    .setColumns(overlap));
                                })
                                .toList())
                        .toList());
    }
}
