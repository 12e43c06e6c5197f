package org.herring.formats.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.TreeMap;
import org.herring.api.result.Chart;
import org.herring.api.result.Status;
import org.herring.formats.Json;
import org.junit.jupiter.api.Test;

class FigureTest {
    private static final Chart.Axis PATH =
            new Chart.Axis("k", "", 0, 1, List.of(new Chart.Mark(0, "Γ"), new Chart.Mark(1, "X")));
    private static final Chart.Axis ENERGY = new Chart.Axis("Energy", "eV", -1, 1, List.of());
    private static final List<Double> ENDS = List.of(0.0, 1.0);
    private static final Chart.Curve FAT = new Chart.Curve(
            "up",
            ENDS,
            ENDS,
            List.of(),
            List.of(new Chart.Weight("Fe s", List.of(0.25, 1.0)), new Chart.Weight("Fe d", List.of(0.75, 0.0))));
    private static final Figure MAGNET = new Figure(
            "Iron",
            List.of(
                    new Chart("bands", "", PATH, ENERGY, List.of(FAT, plain("down"))),
                    new Chart(
                            "dos",
                            "",
                            ENERGY,
                            ENERGY,
                            List.of(plain("total up"), plain("total down"), plain("Fe d"), plain("Fe p")))));

    @Test
    void aStripeIsAsWideAsItsShareAtRightAnglesToTheCurve() {
        List<Stripe.Corner> d =
                Stripe.of(FAT, MAGNET.panels().getFirst(), 30, 80).getLast().outline();
        double across = d.getLast().x() - d.getFirst().x();
        double up = d.getLast().y() - d.getFirst().y();
        assertThat(Math.hypot(across, up)).isCloseTo(0.75 * 80 * Stripe.FULL_WIDTH, within(1e-12));
        assertThat(30 * across - 40 * up).isCloseTo(0, within(1e-12));
        assertThat(d.get(1)).isEqualTo(d.get(2));
    }

    @Test
    void bandsAndDensitiesOfOneSpinOrCharacterLookAlike() {
        Legend legend = new Legend(MAGNET);
        assertThat(legend.pen(plain("total down")))
                .isEqualTo(legend.pen(plain("down")))
                .isNotEqualTo(legend.pen(FAT));
        assertThat(legend.pen(plain("Fe d")).colour())
                .isEqualTo(legend.pen(FAT.weights().getLast()).colour());
        List<Legend.Entry> entries = legend.entries(text -> 10, 30);
        assertThat(entries).extracting(Legend.Entry::text).containsExactly("up", "down", "Fe s", "Fe d", "Fe p");
        assertThat(entries).extracting(Legend.Entry::row).containsExactly(0, 0, 0, 1, 1);
        assertThat(entries).extracting(Legend.Entry::pen).doesNotHaveDuplicates();
    }

    @Test
    void weightsReachTheFiles() {
        assertThat(Svg.text(MAGNET, 1)).contains("<polygon fill=\"#d55e00\"", ">Fe d<");
        assertThat(MAGNET.table().rows().getFirst()).endsWith(0.25, 0.75);
        assertThat(Json.read(Json.text(FAT), Chart.Curve.class)).isEqualTo(FAT);
        assertThat(Json.read("{group: a, x: [0, 1], y: [0, 1], notes: []}", Chart.Curve.class))
                .isEqualTo(plain("a"));
    }

    @Test
    void anOverlayKeepsTheSpinsAndTheirTotals() {
        SequencedMap<String, Figure> runs = new TreeMap<>(Map.of("1", MAGNET, "2", MAGNET));
        assertThat(Figure.overlay(runs).panels())
                .allSatisfy(
                        panel -> assertThat(panel.groups()).containsExactly("1, up", "1, down", "2, up", "2, down"));
    }

    @Test
    void anOverlayOfOtherChartsHoldsThemAll() {
        Chart low = new Chart("eos", "", ENERGY, ENERGY, List.of(plain("fit")));
        SequencedMap<String, Figure> runs = new TreeMap<>(Map.of(
                "1",
                Figure.of(low, Status.CONVERGED),
                "2",
                Figure.of(low.on(ENERGY, ENERGY.between(0, 5)), Status.CONVERGED)));
        assertThat(Figure.overlay(runs).panels().getFirst().y()).isEqualTo(ENERGY.between(-1, 5));
    }

    @Test
    void aLabelThatWouldTouchItsNeighbourIsLowered() {
        assertThat(Figure.lowered(PATH, PATH.marks(), 20, text -> 10)).isEmpty();
        assertThat(Figure.lowered(PATH, PATH.marks(), 9, text -> 10))
                .containsExactly(PATH.marks().getLast());
    }

    @Test
    void crowdedLevelsShareALabelSoThatNoneSeemsToNameAnother() {
        List<Chart.Annotation> levels = List.of(
                new Chart.Annotation(1, 0.05, "X5"),
                new Chart.Annotation(1, 0.05, "X5"),
                new Chart.Annotation(1, 0, "X4"),
                new Chart.Annotation(1, 0.5, "X1"),
                new Chart.Annotation(0, 0.05, "Γ15"));
        assertThat(Figure.legibleAnnotations(new Chart("bands", "", PATH, ENERGY, List.of(), levels), 0.05))
                .containsExactlyInAnyOrder(new Chart.Annotation(1, 0, "X4, X5"), levels.get(3), levels.get(4));
    }

    private static Chart.Curve plain(String group) {
        return new Chart.Curve(group, ENDS, ENDS);
    }
}
