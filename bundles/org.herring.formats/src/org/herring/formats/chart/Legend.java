package org.herring.formats.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.herring.api.result.Chart;

/** The pen of each group and weight of a figure, and the entries that explain them, which stand below the panels. */
public final class Legend {
    /** Okabe and Ito's colours (2008) and then some of Paul Tol's, which stay apart for colour-blind readers. */
    private static final List<Integer> COLOURS =
            List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x882255, 0x999933, 0x332288);

    /** The curves' own colour where the weights have the others. */
    private static final int GREY = 0x404040;

    /** How something is drawn. */
    public enum Stroke {
        LINE,
        DASHED,
        STRIPE,
        /** In the one pale colour that shades have. */
        SHADE
    }

    /** A colour, as 0xRRGGBB, and a stroke. */
    public record Pen(int colour, Stroke stroke) {}

    /** An entry, with the number of its row and the distance of its start from the left edge. */
    public record Entry(String text, Pen pen, int row, int left) {}

    private final Map<String, Pen> weights = new LinkedHashMap<>();
    private final Map<String, Pen> groups = new HashMap<>();
    private final List<Map.Entry<String, Pen>> explained = new ArrayList<>();
    private int coloursUsed;

    /** The first groups of a panel beside the first, such as the total density of each spin, get the first's pens. */
    public Legend(Figure figure) {
        Chart first = figure.panels().getFirst();
        first.weightNames().forEach(name -> weights.put(name, new Pen(colour(coloursUsed++), Stroke.STRIPE)));
        List<String> main = first.groups();
        for (String group : main) {
            groups.put(
                    group,
                    weights.isEmpty()
                            ? nextPen()
                            : new Pen(GREY, groups.size() % 2 == 0 ? Stroke.LINE : Stroke.DASHED));
            if (main.size() > 1) {
                explained.add(Map.entry(group, groups.get(group)));
            }
        }
        weights.forEach((name, pen) -> explained.add(Map.entry(name, pen)));
        figure.panels().stream().skip(1).forEach(panel -> addBeside(main, panel.groups()));
        Stream.of(first.x(), first.y())
                .flatMap(axis -> axis.shades().stream())
                .forEach(shade -> explained.add(Map.entry(shade.label(), new Pen(0, Stroke.SHADE))));
    }

    /** The colour with this number, as 0xRRGGBB. */
    public static int colour(int number) {
        return COLOURS.get(number % COLOURS.size());
    }

    public Pen pen(Chart.Curve curve) {
        return groups.get(curve.group());
    }

    public Pen pen(Chart.Weight weight) {
        return weights.get(weight.name());
    }

    /** The entries, in centred rows that are no wider than the room. */
    public List<Entry> entries(ToIntFunction<String> widthOfEntry, int room) {
        List<Entry> entries = new ArrayList<>();
        for (int row = 0; entries.size() < explained.size(); row++) {
            int end = entries.size();
            int width = 0;
            do {
                width += widthOfEntry.applyAsInt(explained.get(end++).getKey());
            } while (end < explained.size()
                    && width + widthOfEntry.applyAsInt(explained.get(end).getKey()) <= room);
            int left = Math.max(room - width, 0) / 2;
            for (Map.Entry<String, Pen> each : explained.subList(entries.size(), end)) {
                entries.add(new Entry(each.getKey(), each.getValue(), row, left));
                left += widthOfEntry.applyAsInt(each.getKey());
            }
        }
        return entries;
    }

    private void addBeside(List<String> main, List<String> own) {
        for (int i = 0; i < own.size(); i++) {
            String group = own.get(i);
            if (weights.containsKey(group)) {
                groups.putIfAbsent(group, new Pen(weights.get(group).colour(), Stroke.LINE));
            } else if (i < main.size()) {
                groups.putIfAbsent(group, groups.get(main.get(i)));
            } else if (!groups.containsKey(group)) {
                groups.put(group, nextPen());
                explained.add(Map.entry(group, groups.get(group)));
            }
        }
    }

    private Pen nextPen() {
        Stroke stroke = coloursUsed < COLOURS.size() ? Stroke.LINE : Stroke.DASHED;
        return new Pen(colour(coloursUsed++), stroke);
    }
}
