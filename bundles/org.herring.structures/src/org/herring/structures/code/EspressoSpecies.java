package org.herring.structures.code;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herring.crystal.Element;
import org.herring.crystal.Vector3;
import org.herring.structures.file.FileToken;

/** The elements and the starting moments of a Quantum ESPRESSO input's species. */
final class EspressoSpecies {
    private final Namelist system;
    private final List<Line> rows;
    private final Sites sites;
    private final boolean isPolarised;
    private final boolean isNonCollinear;

    /** Since version 7.3, one value of 1 or more makes them all moments. */
    private final boolean inMagnetons;

    /** The rows are those of ATOMIC_SPECIES. */
    EspressoSpecies(Namelist system, List<Line> rows, Sites sites) {
        this.system = system;
        this.rows = rows;
        this.sites = sites;
        int spins = system.integer("nspin", 1, 4).orElse(1);
        isNonCollinear = system.flag("noncolin", false) || spins == 4;
        isPolarised = isNonCollinear || spins == 2;
        double largest = IntStream.rangeClosed(1, Math.max(rows.size(), 1))
                .mapToDouble(kind -> Math.abs(magnetisation(kind)))
                .max()
                .orElseThrow();
        inMagnetons = largest >= 1;
        if (largest > 0 && !isPolarised) {
            sites.warn("starting_magnetization gives no starting moments, since nspin = 2 is not set.");
        } else if (largest > 0 && rows.isEmpty()) {
            throw system.header()
                    .refusal("starting_magnetization counts the species of the card "
                            + "ATOMIC_SPECIES, which is missing. Add it.");
        } else if (largest == 0 && spins == 2) {
            sites.spinWithoutMoments("nspin = 2");
        } else if (inMagnetons) {
            sites.note("starting_magnetization reaches 1, so its values are taken as moments in Bohr magnetons.");
        }
        if (isPolarised && system.find("tot_magnetization").isPresent()) {
            sites.warn("The total moment that tot_magnetization fixes is left out: a run finds its own.");
        }
    }

    /** By the label, or where that is no plain symbol, such as Ow, by the pseudopotential's name. */
    Element element(FileToken label) {
        Optional<Element> ofPotential = Optional.of(kind(label))
                .filter(kind -> kind > 0)
                .flatMap(kind -> rows.get(kind - 1).words().stream().skip(2).findFirst())
                .flatMap(file -> Element.named(file.text().split("[._-]", 2)[0]));
        Element element = Sites.named(label.text())
                .or(() -> ofPotential.filter(named -> label.text().matches("(?i)" + named + "[a-z]+\\d*")))
                .orElseGet(() -> Sites.element(label));
        ofPotential
                .filter(other -> !other.equals(element))
                .ifPresent(other -> sites.warn("The species " + label.brief() + " is taken as " + element
                        + ", but its pseudopotential is named as one of " + other + ". Check which is meant."));
        return element;
    }

    /** Cartesian, in Bohr magnetons. */
    Vector3 moment(FileToken label) {
        int kind = kind(label);
        double given = isPolarised && kind > 0 ? magnetisation(kind) : 0;
        double size = inMagnetons ? given : sites.momentOfShare(element(label), given, "starting_magnetization");
        if (!isNonCollinear) {
            return Sites.alongZ(size);
        }
        double polar = Math.toRadians(system.number("angle1", kind));
        double azimuth = Math.toRadians(system.number("angle2", kind));
        return new Vector3(Math.sin(polar) * Math.cos(azimuth), Math.sin(polar) * Math.sin(azimuth), Math.cos(polar))
                .times(size);
    }

    private double magnetisation(int kind) {
        return system.number("starting_magnetization", kind);
    }

    /** Counted from 1; 0 if the file lists no species. */
    private int kind(FileToken label) {
        List<String> names =
                rows.stream().map(row -> row.word(0, "the species").text()).toList();
        int kind = names.contains(label.text())
                ? names.indexOf(label.text())
                : IntStream.range(0, names.size())
                        .filter(i -> names.get(i).equalsIgnoreCase(label.text()))
                        .findFirst()
                        .orElse(-1);
        if (kind < 0 && !rows.isEmpty()) {
            throw label.refusal(
                    label.quoted() + " is not among ATOMIC_SPECIES. Correct the name or nat, or add the species.");
        }
        return kind + 1;
    }
}
