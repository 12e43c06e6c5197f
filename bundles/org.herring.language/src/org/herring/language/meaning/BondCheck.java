package org.herring.language.meaning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.herring.crystal.Bonds;
import org.herring.crystal.Crystal;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;
import org.herring.language.parsing.SyntaxTree;
import org.herring.language.syntax.CrystalDeclaration;
import org.herring.language.syntax.Let;
import org.herring.language.syntax.Measure;
import org.herring.language.text.Diagnostic;
import org.herring.language.text.Edit;
import org.herring.language.text.Fix;
import org.herring.language.text.Span;

/**
 * Tells of distances that no chemistry gives, and offers the unit that would fit.
 *
 * @param span where a remark on the whole crystal is shown
 */
record BondCheck(Crystal crystal, CrystalDeclaration declaration, Map<String, Let> lets, Span span) {
    /** The error for atoms that cannot be so near, though the sites of a model can. */
    Optional<Diagnostic> impossibility() {
        return Bonds.impossibility(crystal, units()).map(message -> Diagnostic.error(span, message, fixes()));
    }

    Optional<Diagnostic> doubt() {
        return Bonds.doubt(crystal, units()).map(message -> Diagnostic.warning(span, message, fixes()));
    }

    /** The sentence on the unit that would fit, or else another. */
    String adviceOr(String other) {
        return Bonds.mixUp(crystal, units()).map(Bonds.MixUp::advice).orElse(other);
    }

    /** Changes the unit in the crystal and in the lets that it needs. */
    Fix[] fixes() {
        return Bonds.mixUp(crystal, units()).stream()
                .filter(mixUp -> units().contains(mixUp.written()))
                .map(mixUp -> new Fix(
                        "Change " + mixUp.written().symbol() + " to "
                                + mixUp.meant().symbol(),
                        measures()
                                .filter(measure -> Unit.named(measure.getUnit()).equals(Optional.of(mixUp.written())))
                                .map(measure -> new Edit(
                                        SyntaxTree.span(measure, "unit"),
                                        mixUp.meant().symbol()))
                                .toList()))
                .toArray(Fix[]::new);
    }

    /** None for a crystal from a file. */
    private List<Unit> units() {
        return measures()
                .flatMap(measure -> Unit.named(measure.getUnit()).stream())
                .filter(unit -> unit.dimension().equals(Dimension.LENGTH))
                .toList();
    }

    /** A let from the command line has no place in the file, and a tolerance is no length of the crystal. */
    private Stream<Measure> measures() {
        return Stream.<EObject>concat(
                        declaration.getSettings().stream()
                                .filter(setting ->
                                        !CrystalSettings.TOLERANCE.name().equalsIgnoreCase(setting.getName())),
                        declaration.getAtoms().stream())
                .flatMap(node -> Dependencies.of(node, lets).stream())
                .distinct()
                .filter(node -> node instanceof Measure && EcoreUtil.getRootContainer(node) == declaration.eContainer())
                .map(Measure.class::cast);
    }
}
