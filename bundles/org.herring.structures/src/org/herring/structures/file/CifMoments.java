package org.herring.structures.file;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Orbits;
import org.herring.crystal.internal.PeriodicIndex;
import org.herring.crystal.units.Unit;

/** The magnetic moments of a block's sites, and those that symmetry gives their images. */
record CifMoments(CifBlock block, Lattice cell, List<CifSite> sites) {
    private static final String TAG = "_atom_site_moment_";

    /** Twice the distance within which images are one atom. */
    private static final double SAME_ATOM_BOHR = Unit.ANGSTROM.toAtomic(0.1);

    /** How far, in Bohr magnetons, rounded components may miss what their site's symmetry asks. */
    private static final double ROUNDING = 0.03;

    /** Refuses a block whose atoms or moments do not repeat with its cell. */
    static void checkPeriodic(CifBlock block) {
        block.valueLike("_symop_(magn_)?ssg_|_ssg_(name|number|it_number)|_cell_wave_vector"
                        + "|_atom_site_.*(fourier|special_func)")
                .or(() -> block.value("_cell_modulation_dimension")
                        .filter(word -> word.number().orElse(0) > 0))
                .or(() ->
                        block
                                .column("_parent_propagation_vector_kxkykz", "_magnetic_propagation_vector_kxkykz")
                                .stream()
                                .filter(vector ->
                                        !CifBlock.components(vector).stream().allMatch(CifMoments::isCommensurate))
                                .findFirst())
                .ifPresent(word -> {
                    throw word.refusal("the structure is modulated or incommensurate, and bands need one that "
                            + "repeats with its cell. Build a commensurate supercell that lists all its atoms.");
                });
    }

    /** Whether it is a fraction with a small denominator, to two decimals or as many as it has. */
    private static boolean isCommensurate(FileToken component) {
        double k = component.number().orElse(0);
        double rounding = component.text().matches(".*\\.(33|66|67|17)") ? 0.007 : 0.0007;
        return component.text().contains("/")
                || IntStream.rangeClosed(1, 24).anyMatch(n -> Math.abs(k - Math.rint(k * n) / n) < rounding);
    }

    /** The atoms of some orbits with their moments. Without a magnetic group, each image has its site's moment. */
    List<Atom> applied(Orbits orbits, Optional<MagneticGroup> group, Consumer<String> warnings) {
        List<Vector3> ofSites = listed();
        if (ofSites.stream().allMatch(moment -> moment.length() == 0)) {
            return orbits.atoms();
        }
        if (group.isEmpty()
                && IntStream.range(0, sites.size())
                        .anyMatch(site -> ofSites.get(site).length() > 0 && orbits.multiplicity(site) != 1)) {
            warnings.accept("The file has moments but no magnetic operations, so the images of a site all get its "
                    + "moment. For another order, list the magnetic operations, or all atoms in P 1.");
        }
        IntFunction<FileToken> names =
                atom -> sites.get(orbits.sites().get(atom)).name();
        double[] signed = Moments.collinear(
                group.map(magnetic -> images(orbits, magnetic, ofSites))
                        .orElseGet(
                                () -> orbits.sites().stream().map(ofSites::get).toList()),
                names);
        return IntStream.range(0, signed.length)
                .mapToObj(i -> new Atom(
                        orbits.atoms().get(i).element(), orbits.atoms().get(i).fractional(), signed[i]))
                .toList();
    }

    private List<Vector3> images(Orbits orbits, MagneticGroup group, List<Vector3> ofSites) {
        PeriodicIndex index = PeriodicIndex.of(new Crystal("", cell, orbits.atoms()));
        Vector3[] sums = new Vector3[orbits.atoms().size()];
        Arrays.fill(sums, Vector3.ZERO);
        int[] counts = new int[sums.length];
        for (int site = 0; site < sites.size(); site++) {
            for (MagneticGroup.Operation operation : group.operations()) {
                Vector3 place = cell.cartesian(
                        operation.space().apply(sites.get(site).atom().fractional()));
                Vector3 moment = cell.cartesian(operation.apply(cell.fractional(ofSites.get(site))));
                int atom = index.nearest(place, SAME_ATOM_BOHR, any -> true);
                if (atom < 0
                        || counts[atom] > 0
                                && sums[atom]
                                                .times(1.0 / counts[atom])
                                                .minus(moment)
                                                .length()
                                        > ROUNDING) {
                    FileToken name = sites.get(site).name();
                    throw name.refusal("the moment of " + name.brief() + " contradicts the magnetic group, whose "
                            + "operations give one atom two different moments. Check its direction, and their signs.");
                }
                sums[atom] = sums[atom].plus(moment);
                counts[atom]++;
            }
        }
        return IntStream.range(0, sums.length)
                .mapToObj(atom -> sums[atom].times(1.0 / counts[atom]))
                .toList();
    }

    /** The Cartesian moment of each site. They stand in a loop of their own, by label, or in that of the sites. */
    private List<Vector3> listed() {
        List<FileToken> all = block.column("_atom_site_label", "_atom_site_type_symbol");
        List<FileToken> labels = block.column(TAG + "label");
        int rows = labels.isEmpty() ? block.column("_atom_site_fract_x").size() : labels.size();
        Vector3[] moments = new Vector3[sites.size()];
        Map<String, List<Integer>> byKey = IntStream.range(0, sites.size())
                .boxed()
                .collect(Collectors.groupingBy(site -> labels.isEmpty()
                        ? String.valueOf(sites.get(site).row())
                        : key(sites.get(site).label())));
        Set<String> known = all.stream().map(CifMoments::key).collect(Collectors.toSet());
        boolean any = false;
        for (int row = 0; row < rows; row++) {
            Optional<Vector3> moment = moment(row, rows);
            any |= moment.isPresent();
            if (!labels.isEmpty() && moment.isPresent() && !known.contains(key(labels.get(row)))) {
                throw labels.get(row)
                        .refusal("there is a moment for " + labels.get(row).quoted()
                                + ", but no site has that label. Correct one of them.");
            }
            for (int site :
                    byKey.getOrDefault(labels.isEmpty() ? String.valueOf(row) : key(labels.get(row)), List.of())) {
                if (moments[site] != null && !moments[site].equals(moment.orElse(Vector3.ZERO))) {
                    throw labels.get(row)
                            .refusal(labels.get(row).quoted()
                                    + " has two different moments. Give each site a label of its own.");
                }
                moments[site] = moment.orElse(Vector3.ZERO);
            }
        }
        if (!any) {
            checkUnread();
        }
        return Stream.of(moments)
                .map(moment -> moment == null ? Vector3.ZERO : moment)
                .toList();
    }

    private void checkUnread() {
        block.valueLike("_atom_site_.*(moment(?!.*(label|symmform|flag|constraints))|magn)")
                .ifPresent(word -> {
                    throw word.refusal("the magnetic moments are in a form that Herring does not read. Give them as "
                            + "_atom_site_moment.crystalaxis_x, _y and _z.");
                });
    }

    private static String key(FileToken label) {
        return label.text().toLowerCase(Locale.ROOT);
    }

    /**
     * The dictionary's Cartesian axes are those of the cell here: x along a, and z along c*. pymatgen may write one
     * number.
     */
    private Optional<Vector3> moment(int row, int rows) {
        return triple(row, rows, "crystalaxis_x", "crystalaxis_y", "crystalaxis_z")
                .map(m -> cell.cartesian(new Vector3(
                        m.x() / cell.vector(0).length(),
                        m.y() / cell.vector(1).length(),
                        m.z() / cell.vector(2).length())))
                .or(() -> triple(row, rows, "cartn_x", "cartn_y", "cartn_z"))
                .or(() -> triple(row, rows, "spherical_modulus", "spherical_polar", "spherical_azimuthal")
                        .map(m -> spherical(m.x(), Math.toRadians(m.y()), Math.toRadians(m.z()))))
                .or(() -> block.column(rows, "_atom_site_magmom").stream()
                        .skip(row)
                        .findFirst()
                        .map(word -> new Vector3(0, 0, word.isKnown() ? word.number("the moment", -360, 360) : 0)));
    }

    private static Vector3 spherical(double size, double polar, double azimuth) {
        return new Vector3(Math.sin(polar) * Math.cos(azimuth), Math.sin(polar) * Math.sin(azimuth), Math.cos(polar))
                .times(size);
    }

    /** Three items of a row, if any is known. One that the file leaves out is 0. */
    private Optional<Vector3> triple(int row, int rows, String... items) {
        List<Optional<FileToken>> words = Stream.of(items)
                .map(item -> block.column(rows, TAG + item).stream().skip(row).findFirst())
                .toList();
        Optional<FileToken> known = words.stream()
                .flatMap(Optional::stream)
                .filter(FileToken::isKnown)
                .findFirst();
        if (known.isEmpty()) {
            return Optional.empty();
        }
        double[] x = IntStream.range(0, 3)
                .mapToDouble(i -> words.get(i)
                        .orElse(new FileToken(
                                block.hasTagLike(TAG + items[i]) ? "?" : "0",
                                known.get().line()))
                        .number(TAG + items[i], -360, 360))
                .toArray();
        return Optional.of(new Vector3(x[0], x[1], x[2]));
    }
}
