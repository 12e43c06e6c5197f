package org.herring.classic.standing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.herring.api.Analysis;
import org.herring.api.Report;
import org.herring.api.RunContext;
import org.herring.api.component.AbstractComponent;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.component.ValueType;
import org.herring.api.result.Table;
import org.herring.crystal.Decimals;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;

/** The analysis {@code standingGreen}: Sec. VIII, where the Green's function is an integral over κ alone. */
public final class StandingGreen extends AbstractComponent<Analysis> {
    private static final ValueType<Double> REDUCED = Types.quantity(-1000, 1000, Unit.NONE);
    private static final Parameter<List<Complex>> AT = Parameter.of(
                    "at",
                    Types.listOf(Types.group(new Energy())),
                    "Reduced energies; inside the band they need an imaginary part.")
            .withDefault(new Value.Block("", Map.of("real", Value.Quantity.of(1))));
    private static final Parameter<Vector3> SITE = Parameter.of(
                    "site", Types.vector(Dimension.NONE), "The other end of the Green's function, in reduced lengths.")
            .withDefault(new Value.Vector(Vector3.ZERO, Unit.NONE));
    private static final Parameter<List<Double>> IMPURITIES = Parameter.of(
                    "impurities",
                    Types.listOf(REDUCED),
                    "Reduced potentials on one site, whose bound levels are wanted.")
            .automatic("none");

    private static final int RADII = 96;
    private static final int POINTS = 24;
    private static final double FARTHEST_SITE = 10;

    /** A larger change from a coarser quadrature draws a warning. */
    private static final double ACCURACY = 1e-3;

    private static final class Energy extends AbstractComponent<Complex> {
        private static final Parameter<Double> REAL = Parameter.of("real", REDUCED, "The real part.");
        private static final Parameter<Double> IMAGINARY =
                Parameter.of("imaginary", REDUCED, "The imaginary part.").withDefault(Value.Quantity.of(0));

        Energy() {
            super("A complex energy.", REAL, IMAGINARY);
        }

        @Override
        public Complex create(Arguments arguments) {
            return new Complex(arguments.get(REAL), arguments.get(IMAGINARY));
        }
    }

    /** The states of the three forms. */
    private record Forms(Optional<StateSum> paper, StateSum corrected, StateSum bloch) {
        static Forms of(StandingWaveSettings setup, Vector3 site, RunContext run) {
            return new Forms(
                    setup.paperStates(site, 1),
                    ZoneShell.overZone(
                            setup.band(),
                            RADII,
                            Math.max(POINTS, ZoneShell.pointsFor(setup.degree())),
                            shell -> shell.standing(setup.degree(), Vector3.ZERO, site),
                            run),
                    ZoneShell.overZone(setup.band(), RADII, POINTS, shell -> shell.bloch(site), run));
        }

        Stream<Optional<StateSum>> all() {
            return Stream.of(paper, Optional.of(corrected), Optional.of(bloch));
        }
    }

    public StandingGreen() {
        super(
                "The Green's function of a cubic s band, and the levels that an impurity binds.",
                StandingWaveSettings.PARAMETERS,
                AT,
                SITE,
                IMPURITIES);
    }

    @Override
    public Analysis create(Arguments arguments) {
        Vector3 site = arguments.get(SITE);
        if (site.length() > FARTHEST_SITE) {
            throw arguments.refusal(SITE, "The quadrature reaches only to a distance of 10. Take a nearer site.");
        }
        return StandingWaveSettings.analysis(arguments, (setup, run) -> {
            if (!setup.band().zone().isSite(site)) {
                throw arguments.refusal(
                        SITE,
                        site.text() + " is no site of the "
                                + setup.band().zone().word() + " lattice, whose cube has the edge "
                                + setup.band().zone().edge() + " here. Choose one.");
            }
            Forms onSite = Forms.of(setup, Vector3.ZERO, run);
            List<String> names = List.of("paperGreenAtEdge", "correctedGreenAtEdge", "watsonIntegral");
            List<Double> atEdge =
                    onSite.all().map(form -> green(form, Complex.ONE).getReal()).toList();
            IntStream.range(0, names.size())
                    .filter(i -> Double.isFinite(atEdge.get(i)))
                    .forEach(i -> run.report().value(names.get(i), atEdge.get(i), ""));
            StateSum coarse =
                    ZoneShell.overZone(setup.band(), 2 * RADII / 3, 2 * POINTS / 3, shell -> shell.bloch(site), run);
            reportGreen(
                    site.length() == 0 ? onSite : Forms.of(setup, site, run), coarse, arguments.get(AT), run.report());
            arguments
                    .find(IMPURITIES)
                    .ifPresent(strengths -> run.report()
                            .table(Table.of(
                                    "impurity",
                                    "potential, paper's level, corrected level, Bloch level",
                                    strengths.stream()
                                            .map(strength -> Stream.<Object>concat(
                                                            Stream.of(strength),
                                                            onSite.all()
                                                                    .map(form -> form.<Object>map(states ->
                                                                                    states.boundLevel(strength).stream()
                                                                                            .<Object>mapToObj(
                                                                                                    level -> level)
                                                                                            .findFirst()
                                                                                            .orElse("none"))
                                                                            .orElse(null)))
                                                    .toList())
                                            .toList())));
        });
    }

    private static Complex green(Optional<StateSum> form, Complex z) {
        return form.map(states -> states.green(z)).orElse(Complex.NaN);
    }

    private static void reportGreen(Forms forms, StateSum coarse, List<Complex> energies, Report report) {
        List<List<Object>> rows = new ArrayList<>();
        for (Complex z : energies) {
            List<Object> row = new ArrayList<>(List.of(z.getReal(), z.getImaginary()));
            List<Complex> values = forms.all().map(form -> green(form, z)).toList();
            values.forEach(value -> row.addAll(List.of(value.getReal(), value.getImaginary())));
            rows.add(row);
            String place = "At the energy " + Decimals.significant(4, z.getReal()) + ", ";
            if (!(values.getLast().subtract(coarse.green(z)).abs() < ACCURACY)) {
                report.warn(place
                        + "the Green's function is too close to the band to be integrated. Give it a "
                        + "larger imaginary part.");
            } else if (forms.paper.isPresent() && values.getFirst().isNaN()) {
                report.note(place + "the paper's form has no Green's function, as its series strays beyond the band.");
            }
        }
        report.table(Table.of(
                "green",
                "real, imaginary, paper real, paper imaginary, corrected real, corrected imaginary, Bloch real, "
                        + "Bloch imaginary",
                rows));
    }
}
