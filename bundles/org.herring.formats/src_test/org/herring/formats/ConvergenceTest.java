package org.herring.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.herring.api.job.Study;
import org.herring.api.result.Table;
import org.junit.jupiter.api.Test;

class ConvergenceTest {
    @Test
    void anExponentialApproachIsExtrapolatedToItsLimit() {
        assertThat(study(x -> 2 - Math.exp(-x / 2), 4, 6, 9, 11).extrapolated().orElseThrow())
                .isCloseTo(2, within(1e-9));
    }

    @Test
    void noOtherTrendIs() {
        assertThat(study(x -> 2 - Math.exp(-x / 2), 4, 6, 9).extrapolated()).isEmpty();
        assertThat(study(x -> x / 100, 4, 6, 9, 11).extrapolated()).isEmpty();
        assertThat(study(x -> Math.pow(-0.5, x), 4, 5, 6, 7).extrapolated()).isEmpty();
        assertThat(study(Math::log, 4, 6, 8, 10).extrapolated()).isEmpty();
    }

    @Test
    void aRowThatIsCloseByChanceOrIsTheLastDoesNotCount() {
        Convergence study = study(x -> new double[] {1.001, 1.5, 1.004, 1}[(int) x], 0, 1, 2, 3);
        assertThat(study.firstWithin(5).map(study::settings)).contains(Map.of("cutoff", "2 Ry"));
        assertThat(study.firstWithin(2)).isEmpty();
    }

    @Test
    void inAGridEveryParameterCounts() {
        List<List<Object>> rows = new ArrayList<>();
        for (double cutoff : new double[] {10, 14, 18}) {
            for (double n : new double[] {3, 5, 7}) {
                double gap =
                        1 + (cutoff == 10 ? 0.05 : cutoff == 14 ? 0.004 : 0) + (n == 3 ? 0.07 : n == 5 ? 0.001 : 0);
                rows.add(List.of(cutoff, n, gap, "converged"));
            }
        }
        Convergence study = new Convergence(Table.of(Study.TABLE, "cutoff (Ry), n, gap (eV), status", rows), 2, 2);
        assertThat(study.error(2).orElseThrow()).isCloseTo(50, within(1e-9));
        assertThat(study.firstWithin(10).map(study::settings)).contains(Map.of("cutoff", "14 Ry", "n", "5"));
        assertThat(study.firstWithin(2)).as("only at the last cutoff").isEmpty();
    }

    private static Convergence study(DoubleUnaryOperator gap, double... cutoffs) {
        List<Table.Column> columns = List.of(
                new Table.Column("cutoff", "Ry"), new Table.Column("gap", "eV"), new Table.Column(Study.STATUS, ""));
        return new Convergence(
                new Table(
                        Study.TABLE,
                        columns,
                        Arrays.stream(cutoffs)
                                .mapToObj(x -> List.<Object>of(x, gap.applyAsDouble(x), "converged"))
                                .toList()),
                1,
                1);
    }
}
