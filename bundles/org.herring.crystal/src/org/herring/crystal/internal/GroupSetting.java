package org.herring.crystal.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.crystal.Lattice;

/**
 * One of the 530 settings of the space groups in the International Tables.
 *
 * @param choice the origin, 1 or 2, or the axes of a rhombohedral group, H or R; empty where there is no such choice
 * @param symbols those of Hermann and Mauguin, the short one first
 */
public record GroupSetting(int number, String choice, String hall, List<String> symbols) {
    /** A cell may miss the shape of its group by this fraction, as when its edges were refined one by one. */
    public static final double MOST_STRAIN = 2e-3;

    private static final int LARGEST_ORDER = 192;
    private static final List<GroupSetting> ALL = load();

    /** The endings of the CIF dictionary, of the ICSD (S and Z for the origins), and in words. */
    private static final Pattern CHOICE = Pattern.compile("(.+?)(?::([12hr])|:?([hrsz])r?"
            + "|[:(]*origin(?:choice)?([12])\\)?|[:(]*([hr])(?:exagonal|hombohedral)(?:axes|setting)?\\)?)");

    /** All settings, the standard one of each group first. */
    public static List<GroupSetting> all() {
        return ALL;
    }

    /** The settings of a group. */
    public static List<GroupSetting> numbered(int number) {
        return ALL.stream().filter(setting -> setting.number == number).toList();
    }

    /** The setting with the operations of a Hall symbol, in any of its spellings, if the table has one. */
    public static Optional<GroupSetting> withHall(String symbol) {
        List<Seitz> operations;
        try {
            operations = Seitz.group(HallSymbol.withCentring(symbol), LARGEST_ORDER);
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
        Set<List<Long>> known = operations.stream().map(Seitz::key).collect(Collectors.toSet());
        return ALL.stream()
                .filter(setting -> HallSymbol.withCentring(setting.hall).stream()
                                .map(Seitz::key)
                                .allMatch(known::contains)
                        && setting.operations().size() == operations.size())
                .findFirst();
    }

    /** The settings that a number or a symbol may mean, with or without spaces, and with any ending such as ":2". */
    public static List<GroupSetting> named(String text) {
        String plain = plain(text).replaceAll("\\((\\d)\\)", "$1");
        Matcher ending = CHOICE.matcher(plain);
        if (plain.length() > 60 || !ending.matches()) {
            return withSymbol(plain);
        }
        String letter = IntStream.rangeClosed(2, 5)
                .mapToObj(ending::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        String choice = letter.replace('s', '1').replace('z', '2');
        return withSymbol(ending.group(1)).stream()
                .filter(setting ->
                        setting.choice.equalsIgnoreCase(choice) || setting.choice.isEmpty() && letter.matches("[sz1]"))
                .toList();
    }

    /**
     * Of some settings, those that fit a cell; of those, the ones with the symbol of the first, which differ by origin
     * only.
     */
    public static List<GroupSetting> fitting(List<GroupSetting> settings, Lattice cell) {
        List<GroupSetting> fit =
                settings.stream().filter(setting -> setting.fits(cell)).toList();
        return fit.stream()
                .filter(setting ->
                        setting.symbols.get(1).equals(fit.getFirst().symbols.get(1)))
                .toList();
    }

    /** Of some settings, those on the axes of the first. A symbol with the glide e, such as Cmme, may fit two sets. */
    public static List<GroupSetting> onFirstAxes(List<GroupSetting> settings) {
        return settings.stream()
                .filter(setting -> setting.symbols.equals(settings.getFirst().symbols))
                .toList();
    }

    /** Whether it is on the axes of its group's standard setting. */
    public boolean hasStandardAxes() {
        return symbols.equals(numbered(number).getFirst().symbols);
    }

    /** The short symbol, with the choice if there is one: Fd-3m:2. */
    public String name() {
        return (symbols.size() > 2 && number > 66 ? symbols.get(2).replace(" ", "") : symbols.getFirst())
                + (choice.isEmpty() ? "" : ":" + choice);
    }

    public Centring centring() {
        return HallSymbol.centring(hall);
    }

    /** Operations that generate the group together with the centring. */
    public List<Seitz> generators() {
        return HallSymbol.generators(hall);
    }

    /** All operations of the conventional cell. */
    public List<Seitz> operations() {
        return Seitz.group(HallSymbol.withCentring(hall), LARGEST_ORDER);
    }

    /** Whether a conventional cell has the shape that this setting needs. */
    public boolean fits(Lattice cell) {
        return generators().stream().allMatch(generator -> generator.strain(cell) < MOST_STRAIN);
    }

    private static List<GroupSetting> withSymbol(String plain) {
        return ALL.stream()
                .filter(setting -> plain.equals(Integer.toString(setting.number))
                        || setting.spellings()
                                .map(GroupSetting::plain)
                                .anyMatch(symbol -> symbol.equals(plain)
                                        || setting.number >= 200
                                                && symbol.replace("-3", "3").equals(plain)))
                .toList();
    }

    /** Its symbols, and the full one as it was written before the glide e. */
    private Stream<String> spellings() {
        int glide = symbols.getFirst().indexOf('e');
        return glide < 0
                ? symbols.stream()
                : Stream.concat(
                        symbols.stream(),
                        Stream.of(symbols.get(1)
                                .replace('e', plain(symbols.get(2)).charAt(glide))));
    }

    private static String plain(String symbol) {
        return symbol.toLowerCase(Locale.ROOT)
                .replace(" ", "")
                .replace("\t", "")
                .replace("_", "");
    }

    private static List<GroupSetting> load() {
        try (InputStream table = GroupSetting.class.getResourceAsStream("settings.tsv")) {
            return new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> List.of(line.split("\t")))
                    .map(row -> new GroupSetting(
                            Integer.parseInt(row.get(0)), row.get(1), row.get(2), row.subList(3, row.size())))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
