package org.herring.crystal.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;

/** The generators that a symbol of Hall, Acta Cryst. A 37, 517 (1981), spells out, such as {@code -P 2ac 2n}. */
final class HallSymbol {
    private static final Pattern MATRIX = Pattern.compile("(-?)([12346])([1-5]?)([xyz'\"*]?)([abcnuvwd]*)");

    /** Turns x into y, y into z and z into x. */
    private static final Matrix3 CYCLE = Seitz.parse("z,x,y").rotation();

    /** The rotations about z, and about the diagonals across it. */
    private static final Map<String, Matrix3> ROTATIONS = Map.of(
            "1", Matrix3.IDENTITY,
            "2", Seitz.parse("-x,-y,z").rotation(),
            "3", Seitz.parse("-y,x-y,z").rotation(),
            "4", Seitz.parse("-y,x,z").rotation(),
            "6", Seitz.parse("x-y,x,z").rotation(),
            "'", Seitz.parse("-y,-x,-z").rotation(),
            "\"", Seitz.parse("y,x,-z").rotation(),
            "*", CYCLE);

    private HallSymbol() {}

    static Centring centring(String symbol) {
        return Centring.valueOf(words(symbol)[0].replace("-", "").toUpperCase(Locale.ROOT));
    }

    /** The generators without the centring. */
    static List<Seitz> generators(String symbol) {
        String[] words = words(symbol);
        List<Seitz> generators = new ArrayList<>();
        for (int place = 1; place < words.length; place++) {
            generators.add(generator(words, place));
        }
        if (words[0].startsWith("-")) {
            generators.add(new Seitz(Matrix3.IDENTITY.times(-1), Vector3.ZERO));
        }
        return changed(generators, symbol);
    }

    /**
     * The generators and the centring translations.
     *
     * @throws IllegalArgumentException if the text is no Hall symbol
     */
    static List<Seitz> withCentring(String symbol) {
        List<Seitz> shifts = centring(symbol).translations().stream()
                .map(shift -> new Seitz(Matrix3.IDENTITY, shift))
                .toList();
        return Stream.concat(generators(symbol).stream(), changed(shifts, symbol).stream())
                .toList();
    }

    private static String[] words(String symbol) {
        int end = symbol.contains("(") ? symbol.indexOf('(') : symbol.length();
        return symbol.substring(0, end)
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ')
                .strip()
                .replace("  ", " ")
                .split(" ", 5);
    }

    /** Brackets hold a shift of the origin in twelfths, or a change of coordinates such as (x-z,y,z). */
    private static List<Seitz> changed(List<Seitz> operations, String symbol) {
        if (!symbol.contains("(")) {
            return operations;
        }
        String text = symbol.substring(symbol.indexOf('(') + 1).replace(")", "").strip();
        Seitz change = text.contains(",")
                ? Seitz.parse(text)
                : new Seitz(
                        Matrix3.IDENTITY,
                        LinearForm.vector(List.of(text.split(" ")), Map.of()).times(1.0 / 12));
        return operations.stream()
                .map(operation -> operation.seenThrough(change))
                .toList();
    }

    private static Seitz generator(String[] words, int place) {
        Matcher word = MATRIX.matcher(words[place]);
        if (!word.matches()) {
            throw new IllegalArgumentException(words[place] + " is no part of a Hall symbol");
        }
        String order = word.group(2);
        String axis = word.group(4).isEmpty() ? usualAxis(words, place, order) : word.group(4);
        Matrix3 rotation = ROTATIONS.getOrDefault(axis, ROTATIONS.get(order));
        Vector3 translation = new Vector3(
                0, 0, word.group(3).isEmpty() ? 0 : Double.parseDouble(word.group(3)) / Integer.parseInt(order));
        for (int turn = 0; turn <= "xy".indexOf(axis); turn++) {
            rotation = CYCLE.times(rotation).times(CYCLE.transposed());
            translation = CYCLE.times(translation);
        }
        for (char letter : word.group(5).toCharArray()) {
            int index = "abcnuvwd".indexOf(letter);
            Vector3 direction = List.of(
                            Matrix3.IDENTITY.row1(),
                            Matrix3.IDENTITY.row2(),
                            Matrix3.IDENTITY.row3(),
                            new Vector3(1, 1, 1))
                    .get(index % 4);
            translation = translation.plus(direction.times(index < 4 ? 0.5 : 0.25));
        }
        return new Seitz(rotation.times(word.group(1).isEmpty() ? 1 : -1), translation);
    }

    private static String usualAxis(String[] words, int place, String order) {
        if (place == 2 && order.equals("2")) {
            return words[1].matches("-?[24].*") ? "x" : "'";
        }
        return place == 3 && order.equals("3") ? "*" : "z";
    }
}
