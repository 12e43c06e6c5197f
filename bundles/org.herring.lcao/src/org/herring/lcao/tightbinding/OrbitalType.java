package org.herring.lcao.tightbinding;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.herring.numerics.angular.Harmonics;

/** The orbitals that an atom can have. S2 is a second s orbital, the s* of the literature. */
public enum OrbitalType {
    S("s", 0, 0),
    S2("s2", 0, 0),
    PX("p", 1, 1),
    PY("p", 1, -1),
    PZ("p", 1, 0),
    DXY("d", 2, -2),
    DYZ("d", 2, -1),
    DXZ("d", 2, 1),
    DX2Y2("d", 2, 2),
    DZ2("d", 2, 0);

    private final String shell;
    private final int l;
    private final int m;

    OrbitalType(String shell, int l, int m) {
        this.shell = shell;
        this.l = l;
        this.m = m;
    }

    /** The names of the shells and of the single orbitals. */
    public static List<String> words() {
        return Arrays.stream(values())
                .flatMap(shape -> Stream.of(shape.shell, shape.word()))
                .distinct()
                .toList();
    }

    /** The orbital with this name, or all of the shell. */
    public static List<OrbitalType> named(String word) {
        return Arrays.stream(values())
                .filter(shape -> shape.shell.equals(word) || shape.word().equals(word))
                .toList();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String shell() {
        return shell;
    }

    public int l() {
        return l;
    }

    public int m() {
        return m;
    }

    /** The number of its real harmonic. */
    int harmonic() {
        return Harmonics.index(l, m);
    }
}
