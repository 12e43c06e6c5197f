package org.herring.crystal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A common structure, by the name of its lattice and the sites of its primitive cell. */
public enum Prototype {
    FCC("fcc", 0, "A 0 0 0"),
    BCC("bcc", 0, "A 0 0 0"),
    SC("sc", 0, "A 0 0 0"),
    HCP("hexagonal", Math.sqrt(8.0 / 3), "A 1/3 2/3 1/4", "A 2/3 1/3 3/4"),
    DIAMOND("fcc", 0, "A 0 0 0", "A 1/4 1/4 1/4"),
    ZINCBLENDE("fcc", 0, "A 0 0 0", "B 1/4 1/4 1/4"),
    ROCKSALT("fcc", 0, "A 0 0 0", "B 1/2 1/2 1/2"),
    WURTZITE("hexagonal", Math.sqrt(8.0 / 3), "A 1/3 2/3 0", "A 2/3 1/3 1/2", "B 1/3 2/3 3/8", "B 2/3 1/3 7/8"),
    PEROVSKITE("sc", 0, "A 0 0 0", "B 1/2 1/2 1/2", "C 1/2 1/2 0", "C 1/2 0 1/2", "C 0 1/2 1/2");

    /** A place for an atom of the first, second or third element, at three fractions as they are written. */
    public record Site(int species, List<String> fractions) {}

    private final String lattice;
    private final double idealAxialRatio;
    private final List<Site> sites;

    Prototype(String lattice, double idealAxialRatio, String... sites) {
        this.lattice = lattice;
        this.idealAxialRatio = idealAxialRatio;
        this.sites = Arrays.stream(sites)
                .map(site ->
                        new Site(site.charAt(0) - 'A', List.of(site.substring(2).split(" "))))
                .toList();
    }

    /** Its name in input files. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name of its lattice in input files. */
    public String lattice() {
        return lattice;
    }

    /** The c/a of touching spheres or regular tetrahedra; empty for a cubic structure. */
    public Optional<Double> idealAxialRatio() {
        return Optional.of(idealAxialRatio).filter(ratio -> ratio > 0);
    }

    /** The sites of the primitive cell, in the order of their elements. */
    public List<Site> sites() {
        return sites;
    }

    /** How many elements it has. */
    public int species() {
        return sites.getLast().species() + 1;
    }
}
