package org.herring.lcao.wannier;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.crystal.Vector3;
import org.herring.numerics.algebra.Eigensystem;
import org.herring.numerics.algebra.Lapack;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.algebra.Rows;

/** Some of a pool of trial orbitals, by their numbers, from which the functions start. */
record InitialGuess(String name, List<Integer> members) {
    private static final int MOST_SETS = 400;
    private static final int SAMPLED_POINTS = 24;
    private static final int FINALISTS = 4;

    private static final String PICKED = "orbitals picked one by one from those on atoms, on bonds and in holes";

    boolean isSymmetric() {
        return !name.equals(PICKED);
    }

    Matrix of(Matrix projections) {
        return projections.selectColumns(members.stream().mapToInt(Integer::intValue));
    }

    List<Vector3> centres(List<TrialOrbital> pool) {
        return members.stream().map(member -> pool.get(member).centre()).toList();
    }

    /**
     * The sets of whole families that overlap best with the bands, that of the first families, and a set that is
     * picked orbital by orbital. The data's projections are on the families' orbitals, in their order.
     */
    static List<InitialGuess> candidates(
            List<TrialOrbitalSet> families, BlochData data, EnergyWindows windows, Disentanglement subspaces) {
        List<InitialGuess> sets = new ArrayList<>();
        combine(families, 0, new InitialGuess("", List.of()), windows.functions(), sets);
        List<Integer> sample =
                new Random(1).ints(SAMPLED_POINTS, 0, data.size()).boxed().collect(Collectors.toList());
        sample.add(0);
        Map<InitialGuess, Double> scores = new HashMap<>();
        sets.forEach(set -> scores.put(
                set,
                sample.stream()
                        .mapToDouble(k -> set.logVolume(k, data, subspaces))
                        .sum()));
        return Stream.concat(
                        sets.stream()
                                .sorted(Comparator.comparing(scores::get).reversed())
                                .limit(FINALISTS),
                        Stream.concat(sets.stream().limit(1), Stream.of(picked(sample, data, windows))))
                .distinct()
                .toList();
    }

    private static void combine(
            List<TrialOrbitalSet> families, int next, InitialGuess chosen, int size, List<InitialGuess> sets) {
        if (chosen.members.size() == size) {
            sets.add(chosen);
        } else if (chosen.members.size() < size
                && sets.size() < MOST_SETS
                && canMake(size - chosen.members.size(), families.subList(next, families.size()))) {
            int offset = families.stream()
                    .limit(next)
                    .mapToInt(family -> family.trials().size())
                    .sum();
            TrialOrbitalSet family = families.get(next);
            combine(
                    families,
                    next + 1,
                    new InitialGuess(
                            (chosen.name.isEmpty() ? "" : chosen.name + ", ") + family.name(),
                            Stream.concat(
                                            chosen.members.stream(),
                                            IntStream.range(
                                                            offset,
                                                            offset
                                                                    + family.trials()
                                                                            .size())
                                                    .boxed())
                                    .toList()),
                    size,
                    sets);
            combine(families, next + 1, chosen, size, sets);
        }
    }

    /** Whether some of the families have so many orbitals together. Without this, the search could take for ever. */
    private static boolean canMake(int size, List<TrialOrbitalSet> families) {
        BigInteger sums = BigInteger.ONE;
        for (TrialOrbitalSet family : families) {
            sums = sums.or(sums.shiftLeft(family.trials().size()));
        }
        return sums.testBit(size);
    }

    /** Of the volume that the orbitals span in the subspace that is nearest to them. */
    private double logVolume(int k, BlochData data, Disentanglement subspaces) {
        Matrix projections = of(data.projections().get(k));
        return subspaces
                .nearest(k, projections)
                .map(subspace -> subspace.adjoint().times(projections))
                .map(inside -> Arrays.stream(Lapack.eigenvalues(inside.adjoint().times(inside)))
                        .map(value -> Math.log(Math.max(value, 1e-20)))
                        .sum())
                .orElse(-1000.0);
    }

    /** Each further orbital is the one with the most left outside the span of those before. */
    private static InitialGuess picked(List<Integer> sample, BlochData data, EnergyWindows windows) {
        List<Matrix> rests = sample.stream()
                .map(k -> windows.kept(data.levels().get(k))
                        .beside(windows.free(data.levels().get(k)))
                        .adjoint()
                        .times(data.projections().get(k)))
                .toList();
        List<Integer> members = new ArrayList<>();
        while (members.size() < windows.functions()) {
            int best = IntStream.range(0, rests.getFirst().columns())
                    .boxed()
                    .max(Comparator.comparingDouble(n -> rests.stream()
                            .mapToDouble(rest -> Math.log(Rows.dot(rest.column(n), rest.column(n)) + 1e-20))
                            .sum()))
                    .orElseThrow();
            members.add(best);
            rests.forEach(rest -> Eigensystem.orthonormalised(rest.selectColumns(IntStream.of(best)))
                    .ifPresent(unit -> rest.add(-1, 0, unit.times(unit.adjoint().times(rest)))));
        }
        return new InitialGuess(PICKED, members);
    }
}
