package org.herring.classic.opw;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.herring.api.AtomicSum;
import org.herring.api.CalculationException;
import org.herring.api.FourierPotential;
import org.herring.api.Potential;
import org.herring.api.Report;
import org.herring.api.atom.AtomModel;
import org.herring.api.atom.ExchangeModel;
import org.herring.api.atom.Orbital;
import org.herring.atom.ExtendedRadialGrid;
import org.herring.atom.RadialEquation;
import org.herring.classic.potentials.ScreenedExchange;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Element;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.radial.RadialGrid;

/** The cores of a crystal's atoms in a fixed potential, from which secular equations are made. */
final class Cores {
    private static final double DOUBTFUL_SHARE = 0.01;
    private static final double USELESS_SHARE = 0.15;
    private static final double FOREIGN_SHARE = 0.02;
    private static final double LARGEST_CORE_BOHR = 14;
    private static final double AT_NUCLEUS_BOHR = 1e-4;

    private final Crystal crystal;
    private final FourierPotential potential;
    private final Optional<AtomicSum> sum;
    private final Optional<ExchangeModel> exchange;
    private final List<Site> sites;

    /** Equivalent atoms, with all the shells of one. */
    private record Site(List<Integer> atoms, Element element, List<Orbital> shells, Optional<SphericalAverage> around) {
        List<Orbital> core() {
            return shells.stream().filter(Orbital::isCore).toList();
        }
    }

    /** Those of a model or, with none, of the potential's own atoms. */
    Cores(Crystal crystal, SpaceGroup group, FourierPotential potential, Optional<AtomModel> model) {
        this.crystal = crystal;
        this.potential = potential;
        sum = potential instanceof AtomicSum own ? Optional.of(own) : Optional.empty();
        exchange = sum.flatMap(AtomicSum::exchange);
        sites = IntStream.range(0, crystal.atoms().size())
                .mapToObj(atom -> group.operations().stream()
                        .map(operation -> operation.image(atom))
                        .distinct()
                        .sorted()
                        .toList())
                .distinct()
                .map(atoms -> site(atoms, model.or(() -> sum.flatMap(AtomicSum::atoms))))
                .toList();
    }

    /** Whether a potential is known in real space. */
    static boolean isRadial(Potential potential) {
        return potential instanceof AtomicSum sum && sum.hasRadialForm();
    }

    /** Whether a potential, with any exchange, can be applied to a core function. */
    static boolean hasIntegrals(Potential potential) {
        return isRadial(potential)
                && ((AtomicSum) potential)
                        .exchange()
                        .map(exchange -> !exchange.isNonlocal() || exchange instanceof ScreenedExchange)
                        .orElse(true);
    }

    double electrons() {
        return sites.stream()
                .mapToDouble(site -> site.atoms.size()
                        * site.core().stream().mapToDouble(Orbital::electrons).sum())
                .sum();
    }

    /** What every state gains, such as the Coulomb hole. */
    double uniformHartree() {
        return exchange.map(ExchangeModel::uniformHartree).orElse(0.0);
    }

    /** Whether any core level comes from elsewhere than this potential. */
    boolean haveGivenLevels() {
        return sites.stream()
                .flatMap(site -> site.core().stream())
                .anyMatch(shell -> shell.energyHartree().isPresent());
    }

    /** With the given levels or by integrals; the levels may be shifted by the neighbours' potential. */
    SecularEquation equation(CoreStates.Term term, boolean isShifted) {
        return equation(
                term,
                site -> isShifted ? site.around.map(SphericalAverage::atNucleus).orElse(0.0) : 0);
    }

    /**
     * The equation whose core levels belong to the potential, as far as that can be told.
     *
     * @param reach the longest G at which the basis asks for the potential
     */
    SecularEquation consistent(double reach) {
        if (isRadial(potential)) {
            return equation(hasIntegrals(potential) ? CoreStates.Term.INTEGRALS : CoreStates.Term.EIGENVALUE, true);
        }
        return equation(
                CoreStates.Term.EIGENVALUE,
                site -> LevelInSeries.leastCorrection(crystal, potential, site.atoms.getFirst(), site.core(), reach));
    }

    /** Refuses cores that overlap, and says which valence shells plane waves will not hold. */
    void check(SecularEquation equation, Report report) {
        for (int i = 0; i < sites.size(); i++) {
            Site site = sites.get(i);
            checkOverlap(site, equation.sites().get(i).core(), report);
            site.shells.stream()
                    .filter(shell -> !shell.isCore() && shell.l() > 0 && shell.n() == shell.l() + 1)
                    .forEach(shell -> reportNodeless(site.element, shell, report));
            if (site.core().isEmpty() && site.element.atomicNumber() > 2 && hasNucleus(site)) {
                report.warn("The potential has the nucleus of " + site.element
                        + " and the method has no core for it, so plane "
                        + "waves must make the core states, and the levels are far too high. Set core, or use opw.");
            }
        }
    }

    /**
     * Refuses core functions that are not the lowest states of a local potential, which no choice of levels can mend.
     *
     * @param areDeliberate whether rough functions are what the input asks for, so that they draw no warning
     */
    void checkFunctions(boolean areDeliberate, Report report) {
        if (exchange.filter(ExchangeModel::isNonlocal).isPresent()) {
            return;
        }
        for (Site site : sites.stream().filter(each -> each.around.isPresent()).toList()) {
            // The sphere ends short of the neighbours' nuclei, whose states are not wanted.
            RadialGrid grid = ExtendedRadialGrid.upTo(Math.min(LARGEST_CORE_BOHR, 0.75 * nearestBohr(site)));
            RadialEquation equation = new RadialEquation(grid, site.element.atomicNumber());
            double[] average = ExtendedRadialGrid.sample(grid, site.around.get()::average);
            for (Orbital shell : site.core()) {
                double[] function = ExtendedRadialGrid.sample(grid, shell.radial());
                int count = (int) site.core().stream()
                        .filter(other -> other.l() == shell.l())
                        .count();
                double foreign = 1
                        - equation
                                        .lowest(
                                                count,
                                                shell.l(),
                                                average,
                                                grid.power(0),
                                                RadialEquation.Boundary.DIRICHLET)
                                        .stream()
                                        .mapToDouble(state ->
                                                Math.pow(Rows.dot(grid.volumeWeights(), state.function(), function), 2))
                                        .sum()
                                / Rows.dot(grid.volumeWeights(), function, function);
                String message = "The core of " + site.element + " does not belong to this potential: "
                        + Decimals.fixed(1, 100 * foreign)
                        + " % of its " + shell.name() + " function lies outside the potential's lowest states, so the "
                        + "bands can be off by several eV. Give a core that fits, or use opw, which needs none.";
                if (foreign > USELESS_SHARE) {
                    throw new CalculationException(message);
                } else if (foreign > FOREIGN_SHARE && !areDeliberate) {
                    report.warn(message);
                }
            }
        }
    }

    private double nearestBohr(Site site) {
        return crystal.nearestNeighbours().get(site.atoms.getFirst()).distanceBohr();
    }

    private boolean hasNucleus(Site site) {
        return sum.flatMap(own -> own.radial(crystal, site.element))
                .filter(radial ->
                        -AT_NUCLEUS_BOHR * radial.applyAsDouble(AT_NUCLEUS_BOHR) > site.element.atomicNumber() / 2.0)
                .isPresent();
    }

    private Site site(List<Integer> atoms, Optional<AtomModel> model) {
        Element element = crystal.element(atoms.getFirst());
        List<Orbital> shells = model.map(own -> own.orbitals(element)).orElse(List.of());
        return new Site(
                atoms,
                element,
                shells,
                sum.filter(own -> own.hasRadialForm() && shells.stream().anyMatch(Orbital::isCore))
                        .map(own -> new SphericalAverage(crystal, own, atoms.getFirst())));
    }

    private SecularEquation equation(CoreStates.Term term, ToDoubleFunction<Site> shift) {
        return new SecularEquation(
                crystal,
                potential,
                sites.stream()
                        .map(site -> new SecularEquation.Site(
                                site.atoms,
                                states(site, term, shift.applyAsDouble(site)),
                                exchange.flatMap(model -> model.nonlocal(ownShells(site)))))
                        .toList(),
                uniformHartree());
    }

    private CoreStates states(Site site, CoreStates.Term term, double shiftHartree) {
        boolean lacksLevel =
                site.core().stream().anyMatch(shell -> shell.energyHartree().isEmpty());
        if (lacksLevel && !hasIntegrals(potential)) {
            throw new CalculationException("A core shell of " + site.element
                    + " has no energy, and this potential cannot give it one. Set its energy.");
        }
        return new CoreStates(
                site.core(),
                term,
                site.around
                        .filter(any -> lacksLevel || term == CoreStates.Term.INTEGRALS)
                        .map(around -> shell -> applied(site, around, shell)),
                uniformHartree() + shiftHartree);
    }

    private DoubleUnaryOperator applied(Site site, SphericalAverage around, Orbital shell) {
        DoubleUnaryOperator nonlocal = exchange.orElse(null) instanceof ScreenedExchange screened
                ? screened.applied(ownShells(site), shell)
                : r -> 0;
        double uniform = uniformHartree();
        return r -> (around.average(r) + uniform) * shell.radial().applyAsDouble(r) + nonlocal.applyAsDouble(r);
    }

    /** Those from which the potential is made, which need not be the core's. */
    private List<Orbital> ownShells(Site site) {
        return sum.flatMap(AtomicSum::atoms).orElseThrow().orbitals(site.element);
    }

    private void checkOverlap(Site site, CoreStates core, Report report) {

        for (int shell = 0; shell < core.shells().size(); shell++) {
            double share = core.shareBeyond(shell, nearestBohr(site) / 2);
            String message = Decimals.fixed(1, 100 * share) + " % of the " + site.element + " "
                    + core.shells().get(shell).name() + " shell lies more than half way "
                    + "to the next atom, and the method takes core states not to overlap. Make it a "
                    + "valence shell, or use potential = selfconsistent with opw.";
            if (share > USELESS_SHARE) {
                throw new CalculationException(message);
            } else if (share > DOUBTFUL_SHARE) {
                report.warn(message);
            }
        }
    }

    /** Copper's 3d bands come out 23 eV too high, above its Fermi level. */
    private static void reportNodeless(Element element, Orbital shell, Report report) {
        String cause = "The " + shell.name() + " shell of " + element
                + " has no core shell of its l to be orthogonal to, so its bands converge very slowly ";
        if (shell.l() == 1) {
            report.warn(cause + "and may be off by 1 to 15 eV. Raise the cutoff to see, or "
                    + "use potential = selfconsistent with opw.");
        } else {
            report.notConverged(cause + "and can lie 10 eV or more too high. Use method = opw.");
        }
    }
}
