package org.herring.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herring.api.BandStructure;
import org.herring.api.Spectrum;
import org.herring.api.result.Chart;
import org.herring.api.result.Table;
import org.herring.crystal.Vector3;

/**
 * The levels along a path, as a table and as curves.
 *
 * @param first the lowest band that is shown
 * @param symmetries the labels by spin and band, at those k that have any
 */
record PathBands(
        BandStructure bands,
        EnergyScale scale,
        List<SampledPath.Point> points,
        List<Spectrum> spectra,
        int first,
        OrbitalCharacter characters,
        Map<Vector3, List<List<String>>> symmetries) {
    private static final double LEAST_CHARTED_SHARE = 0.08;

    Table table() {
        List<Table.Column> columns =
                new ArrayList<>(List.of(new Table.Column("distance", "1/angstrom"), new Table.Column("point", "")));
        columns.addAll(Columns.K);
        shown().forEach(band ->
                Columns.bySpin("band " + (band + 1), spins()).forEach(name -> columns.add(scale.column(name))));
        return new Table(
                "bands",
                columns,
                IntStream.range(0, points.size())
                        .mapToObj(i -> {
                            List<Object> row = new ArrayList<>(List.of(
                                    points.get(i).distance(), points.get(i).label()));
                            row.addAll(points.get(i).k().toList());
                            shown().forEach(band ->
                                    IntStream.range(0, spins()).forEach(spin -> row.add(level(i, spin, band))));
                            return row;
                        })
                        .toList());
    }

    List<Chart.Curve> curves(List<Integer> shownSpins) {
        int[] coloured = characters.reaching(LEAST_CHARTED_SHARE, first);
        List<String> groups = Columns.bySpin(spins() == 1 ? "bands" : "spin", spins());
        List<Chart.Curve> curves = new ArrayList<>();
        for (List<Integer> stretch : IntStream.range(0, points.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> points.get(i).stretch(), TreeMap::new, Collectors.toList()))
                .values()) {
            shownSpins.forEach(spin -> shown().forEach(band -> curves.add(new Chart.Curve(
                    groups.get(spin),
                    stretch.stream().map(i -> points.get(i).distance()).toList(),
                    stretch.stream().map(i -> level(i, spin, band)).toList(),
                    stretch.stream()
                            .map(i -> ("band " + (band + 1) + ", k = "
                                            + points.get(i).k().text() + ", " + symmetry(i, spin, band))
                                    .replaceFirst(", $", ""))
                            .toList(),
                    Arrays.stream(coloured)
                            .mapToObj(n -> new Chart.Weight(
                                    characters.names().get(n),
                                    stretch.stream()
                                            .map(i -> characters.shares()[spin][i][n][band])
                                            .toList()))
                            .toList()))));
        }
        return curves;
    }

    /** The labels of one spin at the corners. */
    List<Chart.Annotation> annotations(int spin) {
        return IntStream.range(0, points.size())
                .filter(i -> !points.get(i).label().isEmpty())
                .boxed()
                .flatMap(i -> shown().mapToObj(band ->
                        new Chart.Annotation(points.get(i).distance(), level(i, spin, band), symmetry(i, spin, band))))
                .filter(annotation -> !annotation.text().isEmpty())
                .toList();
    }

    private IntStream shown() {
        return IntStream.range(first, spectra.getFirst().count());
    }

    private int spins() {
        return spectra.getFirst().spins();
    }

    private double level(int point, int spin, int band) {
        return scale.level(bands, spectra.get(point).energy(spin, band));
    }

    private String symmetry(int point, int spin, int band) {
        return Optional.ofNullable(symmetries.get(points.get(point).k()))
                .map(labels -> labels.get(spin).get(band))
                .orElse("");
    }
}
