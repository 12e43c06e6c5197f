package org.herring.analysis;

import java.util.List;
import org.herring.api.BandSolver;
import org.herring.api.Report;
import org.herring.api.capability.TightBindingModel;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.Idealiser;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.crystal.zone.KPoint;

/** Says when the names of k points do not mean what a reader would take them to. */
final class ZoneFoldingNotes {
    private ZoneFoldingNotes() {}

    static void addFor(List<KPoint> points, BandSolver solver, Report report) {
        SpaceGroup own = solver.spaceGroup();
        boolean isLowered = own.order() < SpaceGroup.of(solver.crystal()).order();
        SpaceGroup group = isLowered ? own : SpaceGroup.of(Idealiser.idealise(solver.crystal()));
        BrillouinZone zone = new BrillouinZone(solver.crystal().lattice());
        boolean named = points.stream()
                .anyMatch(point ->
                        !point.equals(KPoint.GAMMA) && zone.point(point.label()).isPresent());
        // A model from a file says nothing of its orbitals, and need not repeat as the atoms do.
        boolean isFromFile = solver.capability(TightBindingModel.class).isPresent()
                && solver.orbitalWeights(Vector3.ZERO, 0, 1).isEmpty();
        if (group.primitiveCells() > 1 && !isFromFile) {
            String folded = "This cell holds " + group.primitiveCells() + " primitive cells, so its bands are folded, "
                    + "and k points are those of its own smaller zone. For the usual bands, set cell = primitive "
                    + "in the crystal.";
            if (named) {
                report.warn(folded);
            } else {
                report.note(folded);
            }
        }
        boolean isModelLower = solver.capability(TightBindingModel.class).isPresent()
                && solver.rotations().size() < group.laueGroup().size();
        if (named && (isModelLower || !zone.namesAreUnambiguous(group.laueGroup()))) {
            report.note((isModelLower ? "The model" : isLowered ? "The potential" : "The crystal")
                    + " is less symmetric than its lattice, so points of one name need not be equivalent. "
                    + "The tables give the coordinates of those that were used.");
        }
    }
}
