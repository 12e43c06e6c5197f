package org.herring.api.component;

import java.util.List;
import org.herring.api.Analysis;
import org.herring.api.Method;
import org.herring.api.Potential;
import org.herring.api.xc.Functional;
import org.herring.crystal.Lattice;

/**
 * A kind of component, with its extension point.
 *
 * @param <T> what such a component makes
 */
public final class Kind<T> {
    public static final Kind<Lattice> LATTICE = new Kind<>("lattice", "lattices", Lattice.class);
    public static final Kind<Potential> POTENTIAL = new Kind<>("potential", "potentials", Potential.class);
    public static final Kind<Functional> FUNCTIONAL = new Kind<>("functional", "functionals", Functional.class);
    public static final Kind<Method> METHOD = new Kind<>("method", "methods", Method.class);
    public static final Kind<Analysis> ANALYSIS = new Kind<>("analysis", "analyses", Analysis.class);

    private final String noun;
    private final String plural;
    private final Class<T> type;

    private Kind(String noun, String plural, Class<T> type) {
        this.noun = noun;
        this.plural = plural;
        this.type = type;
    }

    public static List<Kind<?>> all() {
        return List.of(LATTICE, POTENTIAL, FUNCTIONAL, METHOD, ANALYSIS);
    }

    /** The word for one, as in messages. */
    public String noun() {
        return noun;
    }

    /** The word for several, which is also the last part of the extension point's id. */
    public String plural() {
        return plural;
    }

    public Class<T> type() {
        return type;
    }
}
