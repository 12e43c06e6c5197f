package org.herring.api.component;

import java.util.List;
import org.herring.api.Analysis;
import org.herring.api.Importer;
import org.herring.api.Method;
import org.herring.api.Potential;
import org.herring.api.atom.AtomModel;
import org.herring.api.atom.Dielectric;
import org.herring.api.atom.ExchangeModel;
import org.herring.api.xc.Functional;
import org.herring.crystal.Lattice;

/**
 * A kind of component, with its extension point.
 *
 * @param <T> what such a component makes
 */
public final class Kind<T> {
    /** After {@code lattice =} in a crystal. */
    public static final Kind<Lattice> LATTICE = new Kind<>("lattice", "lattices", Lattice.class);
    /** After {@code potential =} in a calculation. */
    public static final Kind<Potential> POTENTIAL = new Kind<>("potential", "potentials", Potential.class);
    /** After {@code xc =} in a self-consistent potential. */
    public static final Kind<Functional> FUNCTIONAL = new Kind<>("functional", "functionals", Functional.class);
    /** After {@code method =} in a calculation. */
    public static final Kind<Method> METHOD = new Kind<>("method", "methods", Method.class);
    /** After {@code compute}. */
    public static final Kind<Analysis> ANALYSIS = new Kind<>("analysis", "analyses", Analysis.class);

    /** After {@code atoms =} or {@code core =}. */
    public static final Kind<AtomModel> ATOM = new Kind<>("atom model", "atoms", AtomModel.class);
    /** After {@code exchange =} in a superposed potential. */
    public static final Kind<ExchangeModel> EXCHANGE = new Kind<>("exchange model", "exchanges", ExchangeModel.class);
    /** After {@code dielectric =} in a screened exchange. */
    public static final Kind<Dielectric> DIELECTRIC =
            new Kind<>("dielectric function", "dielectrics", Dielectric.class);

    /** Never named: each is asked about the file of {@code crystal NAME from}. */
    public static final Kind<Importer> IMPORTER = new Kind<>("importer", "importers", Importer.class);

    private final String noun;
    private final String plural;
    private final Class<T> type;

    private Kind(String noun, String plural, Class<T> type) {
        this.noun = noun;
        this.plural = plural;
        this.type = type;
    }

    /** Every kind; later versions may have more. */
    public static List<Kind<?>> all() {
        return List.of(LATTICE, POTENTIAL, FUNCTIONAL, METHOD, ANALYSIS, ATOM, EXCHANGE, DIELECTRIC, IMPORTER);
    }

    /** The word for one, as in messages. */
    public String noun() {
        return noun;
    }

    /** The word for several, which is also the last part of the extension point's id. */
    public String plural() {
        return plural;
    }

    /** The type of what its components make. */
    public Class<T> type() {
        return type;
    }
}
