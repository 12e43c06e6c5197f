package org.herring.numerics.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryFailureTest {
    /** The reasons are those of glibc's dynamic linker and of JavaCPP. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            libc.so.6: version `GLIBC_2.17' not found (required by libgfortran.so.5) | glibc 2.28 or later
            libstdc++.so.6: cannot open shared object file                           | Install the system's C++
            libjniopenblas.so: failed to map segment from shared object              | allows no programs
            Could not find jniopenblas in class, module, and library paths           | no OpenBLAS for Linux on aarch64
            libopenblas.so.0: file too short                                         | Make room
            """)
    void theLinkersReasonIsGivenWithItsRemedy(String reason, String remedy) {
        Throwable failure = new UnsatisfiedLinkError("no jniopenblas in java.library.path")
                .initCause(new UnsatisfiedLinkError(reason));
        assertThat(new LibraryFailure(failure, "Linux on aarch64"))
                .hasMessageContainingAll(reason, remedy)
                .hasMessageNotContaining("java.library.path");
    }
}
