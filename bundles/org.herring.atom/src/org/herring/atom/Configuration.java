package org.herring.atom;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.herring.crystal.Element;

/**
 * The occupied shells of a neutral atom: in Madelung's order, but with a closed d shell in copper, silver and gold.
 * They set only a crystal's start and its basis, so the other exceptions to that order do not matter.
 */
public final class Configuration {
    private static final Set<String> CLOSED_D_SHELL = Set.of("Cu", "Ag", "Au");
    private static final int HIGHEST_L = 3;

    private final List<List<Integer>> electronsByL = new ArrayList<>();

    public Configuration(Element element) {
        int left = element.atomicNumber();
        for (int nPlusL = 1; left > 0; nPlusL++) {
            for (int l = Math.min((nPlusL - 1) / 2, HIGHEST_L); l >= 0 && left > 0; l--) {
                if (l == electronsByL.size()) {
                    electronsByL.add(new ArrayList<>());
                }
                int electrons = Math.min(left, 4 * l + 2);
                electronsByL.get(l).add(electrons);
                left -= electrons;
            }
        }
        if (CLOSED_D_SHELL.contains(element.symbol())) {
            electronsByL.get(0).set(shells(0) - 1, 1);
            electronsByL.get(2).set(shells(2) - 1, 10);
        }
    }

    /** The highest l that is occupied. */
    public int highestL() {
        return electronsByL.size() - 1;
    }

    /** How many shells of this l are occupied. */
    public int shells(int l) {
        return l > highestL() ? 0 : electronsByL.get(l).size();
    }

    /** The electrons in a shell of this l; the shells count from 0. */
    public int electrons(int l, int shell) {
        return electronsByL.get(l).get(shell);
    }

    /** Whether every shell is full. */
    public boolean isClosed() {
        return IntStream.rangeClosed(0, highestL())
                .allMatch(l -> electronsByL.get(l).getLast() == 4 * l + 2);
    }

    /** All shells are core but the outermost s and p and, unless that p has begun, the d and f just under them. */
    public boolean isCore(int l, int shell) {
        int below = shells(0) - (l + 1 + shell);
        return below > Math.max(l - 1, 0) || l > 1 && shells(1) + 1 == shells(0);
    }

    /** The bands that the core shells make. */
    public int coreBands() {
        return IntStream.rangeClosed(0, highestL())
                .map(l -> (2 * l + 1)
                        * (int) IntStream.range(0, shells(l))
                                .filter(shell -> isCore(l, shell))
                                .count())
                .sum();
    }

    /** From chromium to nickel, and with an open f shell. */
    public boolean isOftenMagnetic() {
        return hasOpenFShell() || shells(2) == 1 && electrons(2, 0) >= 4 && electrons(2, 0) <= 8;
    }

    /** The l of the shell that carries a moment: the highest that is open, or else the highest outside the core. */
    public int magneticL() {
        return IntStream.rangeClosed(0, highestL())
                .filter(l -> electronsByL.get(l).getLast() < 4 * l + 2 || isClosed() && !isCore(l, shells(l) - 1))
                .max()
                .orElse(0);
    }

    public boolean hasOpenFShell() {
        return shells(3) > 0 && electronsByL.get(3).getLast() < 14;
    }
}
