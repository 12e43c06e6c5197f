package org.herring.engine.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.symmetry.SymmetryOperation;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.angular.AngularGrid;

/**
 * The sets of equivalent atoms. A symmetric function is stored only about each site's first atom, as a table with a
 * row for each spherical harmonic; about the other atoms it is a rotation of that.
 */
public final class Sites {
    private final List<Integer> firstAtoms = new ArrayList<>();
    private final int[] siteOfAtom;
    private final double[][][] fromFirstAtom;
    private final double[][][] averageOntoFirstAtom;

    Sites(int atoms, SpaceGroup group, AngularGrid angles) {
        int harmonics = angles.harmonics().count();
        siteOfAtom = new int[atoms];
        fromFirstAtom = new double[atoms][][];
        averageOntoFirstAtom = new double[atoms][harmonics][harmonics];
        Arrays.fill(siteOfAtom, -1);
        for (int first = 0; first < atoms; first++) {
            if (siteOfAtom[first] < 0) {
                for (SymmetryOperation operation : group.operations()) {
                    siteOfAtom[operation.image(first)] = firstAtoms.size();
                }
                firstAtoms.add(first);
            }
        }
        double[][] turn = null;
        SymmetryOperation previous = null;
        for (SymmetryOperation operation : group.operations()) {
            if (previous == null || !operation.rotation().isCloseTo(previous.rotation())) {
                turn = angles.rotation(operation.rotation().toRows());
            }
            previous = operation;
            for (int first : firstAtoms) {
                Rows.addTo(averageOntoFirstAtom[operation.image(first)], 1.0 / group.order(), turn);
                fromFirstAtom[operation.image(first)] = Rows.transpose(turn);
            }
        }
    }

    public int count() {
        return firstAtoms.size();
    }

    public int firstAtom(int site) {
        return firstAtoms.get(site);
    }

    public int of(int atom) {
        return siteOfAtom[atom];
    }

    /** How many atoms a site has. */
    public int multiplicity(int site) {
        return (int) Arrays.stream(siteOfAtom).filter(each -> each == site).count();
    }

    /** The components about any atom of a symmetric function that is given by site. */
    public double[][] about(int atom, double[][][] bySite) {
        return Rows.product(fromFirstAtom[atom], bySite[siteOfAtom[atom]]);
    }

    /** What a function about one atom adds to its site when the whole is averaged over the group. */
    public double[][] shareOf(int atom, double[][] components) {
        return Rows.product(averageOntoFirstAtom[atom], components);
    }

    /** A function about a site's first atom, averaged over the operations that keep that atom. */
    double[][] averaged(int site, double[][] components) {
        double[][] share = shareOf(firstAtom(site), components);
        return Rows.sum(share, multiplicity(site) - 1, share);
    }
}
