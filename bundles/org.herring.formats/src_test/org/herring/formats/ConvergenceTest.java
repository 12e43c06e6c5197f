package org.herring.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
