package org.herring.structures.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.CalculationException;

/**
 * The items of one data block that bear on the structure. A fault in an item shows only when that item is asked for.
 */
final class CifBlock {
    private static final int MOST_BLOCKS = 500;
    private static final int MOST_VALUES = 500_000;
    private static final Pattern STRUCTURAL =
            Pattern.compile("_(magnetic_)?(cell|atom_site(?!_aniso)|symmetry|space_group|chemical_formula"
                    + "|(parent_)?propagation_vector)_");

    /** The items of the newer dictionaries that hold x, y and z in one list. */
    private static final Pattern VECTOR =
            Pattern.compile("(_atom_site_(?:fract|cartn))_xyz|(_atom_site_moment_(?:crystalaxis|cartn))");

    private final FileToken title;
    private final Map<String, List<FileToken>> items = new HashMap<>();
    private final Map<String, CalculationException> faults = new HashMap<>();
    private int values;

    private CifBlock(FileToken title, int valuesBefore) {
        this.title = title;
        values = valuesBefore;
    }

    /** The blocks of a text; the first, which has no name, holds whatever precedes the first {@code data_}. */
    static List<CifBlock> all(String text) {
        CifTokens tokens = new CifTokens(text);
        List<CifBlock> blocks = new ArrayList<>(List.of(new CifBlock(new FileToken("", 1), 0)));
        while (tokens.type() != CifTokens.Type.END) {
            switch (tokens.type()) {
                case BLOCK -> blocks.add(new CifBlock(tokens.next(), blocks.getLast().values));
                case LOOP -> blocks.getLast().readLoop(tokens);
                case TAG -> blocks.getLast().readItem(tokens);
                default -> blocks.getLast().skipLine(tokens);
            }
            if (blocks.size() > MOST_BLOCKS + 1) {
                throw blocks.getLast()
                        .title
                        .refusal("a file may have " + MOST_BLOCKS
                                + " data blocks. Copy those that you need into another.");
            }
        }
        return blocks;
    }

    /** The block's name and line. */
    FileToken title() {
        return title;
    }

    boolean hasTagLike(String part) {
        return items.keySet().stream().anyMatch(tag -> tag.contains(part));
    }

    /** The first value of an item that has a known one, and whose tag has some part. */
    Optional<FileToken> valueLike(String regex) {
        Pattern part = Pattern.compile(regex);
        return items.entrySet().stream()
                .filter(item -> part.matcher(item.getKey()).find())
                .flatMap(item ->
                        item.getValue().stream().filter(FileToken::isKnown).limit(1))
                .min(Comparator.comparingInt(FileToken::line));
    }

    /** The values of an item that must have one for each of some rows, if it has any. */
    List<FileToken> column(int rows, String... tags) {
        List<FileToken> column = column(tags);
        if (!column.isEmpty() && column.size() != rows) {
            throw column.getFirst()
                    .refusal(
                            tags[0] + " has " + column.size() + " values for " + rows + " rows. Put it in their loop.");
        }
        return column;
    }

    /** The values of the first of some tags that has a known one; else none. */
    List<FileToken> column(String... tags) {
        for (String tag : tags) {
            if (faults.containsKey(tag)) {
                throw faults.get(tag);
            }
            if (!items.getOrDefault(tag, List.of()).isEmpty()) {
                return items.get(tag);
            }
        }
        return List.of();
    }

    /** The value of the first of some tags that has a known one. */
    Optional<FileToken> value(String... tags) {
        return column(tags).stream().filter(FileToken::isKnown).findFirst();
    }

    /** Words that share the line of a value belong to it, as in a symbol that lacks its quotes. */
    private void readItem(CifTokens tokens) {
        FileToken tag = tokens.next();
        int line = tokens.peek().line();
        StringBuilder value = new StringBuilder();
        while (tokens.type() == CifTokens.Type.VALUE && tokens.peek().line() == line) {
            value.append(value.isEmpty() ? "" : " ").append(tokens.next().text());
        }
        put(tag, List.of(new FileToken(value.toString(), line)));
    }

    private void readLoop(CifTokens tokens) {
        FileToken start = tokens.next();
        List<FileToken> tags = new ArrayList<>();
        while (tokens.type() == CifTokens.Type.TAG) {
            count(tokens.peek());
            tags.add(tokens.next());
        }
        boolean needed =
                tags.stream().anyMatch(tag -> STRUCTURAL.matcher(tag.text()).lookingAt());
        boolean ofOperations = tags.stream().anyMatch(tag -> tag.text().endsWith("xyz"));
        List<FileToken> cells = new ArrayList<>();
        while (tokens.type() == CifTokens.Type.VALUE) {
            FileToken cell = ofOperations ? operation(tokens) : tokens.next();
            if (needed) {
                count(cell);
                cells.add(cell);
            }
        }
        for (int column = 0; column < tags.size(); column++) {
            int first = column;
            put(
                    tags.get(column),
                    IntStream.range(0, cells.size() / tags.size())
                            .mapToObj(row -> cells.get(first + row * tags.size()))
                            .toList());
        }
        if (needed && cells.size() % tags.size() != 0) {
            CalculationException fault =
                    start.refusal("this loop has " + tags.size() + " columns, but its " + cells.size()
                            + " values fill no whole number of rows. Look for a missing "
                            + "value, or for one with a space that needs quotes.");
            tags.forEach(tag -> faults.put(tag.text(), fault));
            tags.stream()
                    .filter(tag -> VECTOR.matcher(tag.text()).matches())
                    .forEach(tag -> faults.put(tag.text().replace("_xyz", "") + "_x", fault));
        }
    }

    /** Some programs write {@code x, y, z} without quotes. */
    private static FileToken operation(CifTokens tokens) {
        FileToken cell = tokens.next();
        for (int part = 1; part < 4 && cell.text().endsWith(",") && tokens.type() == CifTokens.Type.VALUE; part++) {
            cell = new FileToken(cell.text() + tokens.next().text(), cell.line());
        }
        return cell;
    }

    /** Stray words, as of a title without its quotes, do no harm. Stray numbers may be atoms that would be lost. */
    private void skipLine(CifTokens tokens) {
        FileToken first = tokens.peek();
        int numbers = 0;
        while (tokens.type() == CifTokens.Type.VALUE && tokens.peek().line() == first.line()) {
            numbers += tokens.next().looksLikeNumber() ? 1 : 0;
        }
        if (numbers >= 3 && !items.isEmpty()) {
            throw first.refusal("these values belong to no tag or loop. Move them into their loop, or remove them.");
        }
    }

    private void putComponents(String stem, FileToken tag, List<FileToken> column) {
        List<List<FileToken>> vectors = column.stream()
                .map(cell -> cell.isKnown() ? components(cell) : List.of(cell, cell, cell))
                .toList();
        for (int axis = 0; axis < 3; axis++) {
            int index = axis;
            FileToken part = new FileToken(stem + "_" + "xyz".charAt(axis), tag.line());
            put(
                    part,
                    vectors.stream()
                            .map(vector -> vector.get(index % vector.size()))
                            .toList());
            vectors.stream()
                    .filter(vector -> vector.size() != 3)
                    .findFirst()
                    .ifPresent(vector -> faults.put(
                            part.text(),
                            vector.getFirst()
                                    .refusal(tag.brief()
                                            + " needs a list of three numbers, such as [0 0.5 0.5]. Correct it.")));
        }
    }

    /** The words of a list; at least one. */
    static List<FileToken> components(FileToken list) {
        return Stream.of(list.text().split(",?\\s+"))
                .map(word -> new FileToken(word, list.line()))
                .toList();
    }

    private void put(FileToken tag, List<FileToken> column) {
        Matcher vector = VECTOR.matcher(tag.text());
        if (vector.matches()) {
            putComponents(vector.group(vector.group(1) == null ? 2 : 1), tag, column);
        } else if (STRUCTURAL.matcher(tag.text()).lookingAt()) {
            count(tag);
            boolean known = column.stream().anyMatch(FileToken::isKnown);
            List<FileToken> earlier = known ? items.put(tag.text(), column) : items.putIfAbsent(tag.text(), List.of());
            if (known
                    && earlier != null
                    && !earlier.isEmpty()
                    && !earlier.stream()
                            .map(FileToken::text)
                            .toList()
                            .equals(column.stream().map(FileToken::text).toList())) {
                faults.computeIfAbsent(
                        tag.text(),
                        key -> tag.refusal(tag.brief() + " is given twice, with different values. Remove one."));
            }
        }
    }

    private void count(FileToken word) {
        if (++values > MOST_VALUES) {
            throw word.refusal("a file may have " + MOST_VALUES
                    + " values on cells, symmetry and atoms. Use a smaller structure.");
        }
    }
}
