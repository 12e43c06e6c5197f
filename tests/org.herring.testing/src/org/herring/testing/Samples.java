package org.herring.testing;

import java.nio.file.Path;

/** Quick inputs. */
public final class Samples {
    /** The top of the checkout. */
    public static final Path ROOT = Path.of(System.getProperty("herring.root"));

    public static final String SILICON = """
            crystal Silicon {
                lattice = fcc { a = 10.26 bohr }
                atom Si at (0, 0, 0)
                atom Si at (1/4, 1/4, 1/4)
            }
            """;

    /** A calculation of a second or less. */
    public static final String QUICK = "let cutoff = 11 Ry\n" + SILICON + """
            calculation Quick for Silicon {
                potential = selfconsistent { xc = lda, relativity = none, kgrid = (3, 3, 3) }
                method = opw { cutoff = cutoff }
                compute levels { at = [Gamma, X] }
            }
            """;

    /** Four tasks, of some milliseconds each. */
    public static final String STUDY = "let cutoff = 6 Ry\n" + SILICON + """
            let table = fourierTable {
                a = 10.26 bohr, shells = [3, 8, 11], values = [-0.21, 0.04, 0.08] Ry, others = zero, electrons = 8
            }
            calculation Study for Silicon {
                potential = table
                method = opw { cutoff = cutoff }
                compute levels { at = [Gamma, (0.5, 0, 0.5)] }
                converge cutoff over [4 Ry, 5 Ry, 6 Ry]
            }
            calculation Line for Silicon {
                potential = table
                method = opw { cutoff = 4.5 Ry }
                compute bands { path = [L, Gamma], points = 4 }
            }
            """;

    private Samples() {}
}
