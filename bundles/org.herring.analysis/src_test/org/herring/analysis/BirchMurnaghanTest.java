package org.herring.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class BirchMurnaghanTest {
    @Test
    void theFitRecoversTheConstantsOfBirchsFormula() {
        List<Double> volumes = List.of(250.0, 260.0, 270.0, 290.0, 300.0);
        BirchMurnaghan fit = new BirchMurnaghan(
                volumes,
                volumes.stream()
                        .map(volume -> {
                            double x = Math.pow(276 / volume, 2.0 / 3);
                            return -578
                                    + 9.0
                                            / 16
                                            * 276
                                            * 0.003
                                            * (Math.pow(x - 1, 3) * 4.3 + (x - 1) * (x - 1) * (6 - 4 * x));
                        })
                        .toList());
        assertThat(fit.equilibrium().orElseThrow()).isCloseTo(276, within(1e-6));
        assertThat(fit.bulkModulus()).isCloseTo(0.003, within(1e-9));
        assertThat(fit.pressureDerivative()).isCloseTo(4.3, within(1e-4));
    }
}
