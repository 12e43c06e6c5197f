package org.herring.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.herring.crystal.Atom;
import org.herring.crystal.Bonds;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.internal.Composition;
import org.herring.crystal.symmetry.Symmetry;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.crystal.zone.KPoint;
import org.herring.crystal.zone.Periodicity;
import org.herring.formats.Json;
import org.herring.language.meaning.Imports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code herring info}. */
@Command(
        name = "info",
        description = "Describes each crystal in .xtal or structure files: its space group, cell and k points.",
        footer = "%nThe formats of structures are " + Imports.FORMATS + ".")
final class InfoCommand implements Callable<Integer> {
    @ParentCommand
    Herring herring;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The files.")
    List<Path> files;

    @Option(names = "--json", description = "Prints one array, with an object for each crystal or refused file.")
    boolean json;

    @Option(
            names = "--tolerance",
            paramLabel = "ANGSTROM",
            description = "How far a symmetry operation may miss an atom; 0.001 unless the crystal sets another.")
    Double toleranceAngstrom;

    /** The volume is in Å³, and the distance in Å. The moments are those of the primitive cell's atoms. */
    private record Description(
            String file,
            String name,
            String formula,
            int primitiveAtoms,
            int spaceGroup,
            String bravaisVariant,
            double primitiveVolume,
            double shortestDistance,
            List<Double> moments,
            List<String> warnings,
            List<String> notes) {}

    private record Refused(String file, String error) {}

    @Override
    public Integer call() {
        if (toleranceAngstrom != null && !(toleranceAngstrom >= 1e-6 && toleranceAngstrom <= 0.1)) {
            throw new UsageException("--tolerance must be from 0.000001 to 0.1, in angstrom.");
        }
        List<Record> entries = new ArrayList<>();
        for (Path file : files) {
            try {
                for (Crystal crystal :
                        StructureFiles.crystals(herring, file, given -> Imports.primitive(withTolerance(given), ""))) {
                    entries.add(describe(file, withTolerance(crystal)));
                }
            } catch (UsageException refusal) {
                entries.add(new Refused(file.toString(), refusal.getMessage()));
                herring.failure(refusal);
            }
        }
        if (json) {
            herring.out().println(Json.text(entries).strip());
        }
        return entries.stream().anyMatch(Refused.class::isInstance) ? Herring.BAD_INPUT : Herring.DONE;
    }

    private Crystal withTolerance(Crystal crystal) {
        return toleranceAngstrom == null ? crystal : crystal.withTolerance(Unit.ANGSTROM.toAtomic(toleranceAngstrom));
    }

    private Description describe(Path file, Crystal crystal) {
        Symmetry symmetry = Symmetry.of(crystal);
        Crystal primitive = symmetry.primitive();
        Description description = new Description(
                file.toString(),
                crystal.name(),
                Composition.of(crystal.atoms()).alphabetical(),
                primitive.atoms().size(),
                symmetry.number(),
                symmetry.bravaisVariant(),
                Unit.ANGSTROM.power(3).fromAtomic(primitive.lattice().volume()),
                Unit.ANGSTROM.fromAtomic(primitive.nearestNeighbours().stream()
                        .mapToDouble(Crystal.Neighbour::distanceBohr)
                        .min()
                        .orElseThrow()),
                primitive.atoms().stream().map(Atom::moment).toList(),
                remarks(crystal, true, Bonds.doubt(primitive)),
                remarks(crystal, false, symmetry.nearMiss()));
        if (!json) {
            herring.out().println(crystal.name() + " in " + file);
            row("Formula", Composition.of(crystal.atoms()).formula());
            row(
                    "Space group",
                    symmetry.name() + ", to "
                            + Decimals.significant(3, Unit.ANGSTROM.fromAtomic(crystal.toleranceBohr())) + " angstrom");
            row("Bravais variant", description.bravaisVariant());
            row(
                    "Primitive cell",
                    primitive.atoms().size() + (primitive.atoms().size() == 1 ? " atom in " : " atoms in ")
                            + Decimals.fixed(4, description.primitiveVolume()) + " angstrom^3");
            row("Shortest distance", Decimals.fixed(4, description.shortestDistance()) + " angstrom");
            if (description.moments().stream().anyMatch(moment -> moment != 0)) {
                row(
                        "Starting moments",
                        primitive.atoms().stream()
                                        .map(atom -> atom.element()
                                                + (atom.moment() > 0 ? " +" : " ")
                                                + Decimals.upTo(4, atom.moment()))
                                        .distinct()
                                        .collect(Collectors.joining(", "))
                                + " muB");
            }
            printZone(
                    symmetry,
                    Periodicity.of(crystal),
                    crystal.atoms().size() / primitive.atoms().size());
            description.warnings().forEach(warning -> row("Warning", warning));
            description.notes().forEach(note -> row("Note", note));
            herring.out().println();
        }
        return description;
    }

    private void printZone(Symmetry symmetry, Periodicity periodicity, int primitiveCells) {
        row(
                "Cell in use",
                symmetry.idealLattice().vectors().stream()
                                .map(vector ->
                                        vector.map(Unit.ANGSTROM::fromAtomic).text())
                                .collect(Collectors.joining(", "))
                        + " angstrom"
                        + (primitiveCells > 1 ? ", which holds " + primitiveCells + " primitive cells" : ""));

        BrillouinZone zone = new BrillouinZone(symmetry.idealLattice());
        row("k points", "of the " + zone.latticeKind() + " lattice, in fractions of that cell's reciprocal vectors");
        zone.namedPoints()
                .forEach(point -> row("  " + point.label(), point.fractional().text()));
        row(
                "Default path",
                zone.defaultPath(symmetry.laueGroup(), periodicity).stretches().stream()
                        .map(stretch -> stretch.stream().map(KPoint::label).collect(Collectors.joining(" ")))
                        .collect(Collectors.joining(" | ")));
    }

    private void row(String heading, String text) {
        herring.out().println("  %-18s %s".formatted(heading, text));
    }

    private static List<String> remarks(Crystal crystal, boolean warnings, Optional<String> further) {
        return Stream.concat(
                        crystal.remarks().stream()
                                .filter(remark -> remark.isWarning() == warnings)
                                .map(Crystal.Remark::text),
                        further.stream())
                .toList();
    }
}
