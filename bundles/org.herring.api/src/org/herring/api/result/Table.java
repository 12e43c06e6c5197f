package org.herring.api.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A table. A cell is a {@code Double}, a {@code String}, or null where there is no value. */
public record Table(String name, List<Column> columns, List<List<Object>> rows) {
    /** A column; the unit is empty for text and plain numbers. */
    public record Column(String name, String unit) {
        /** The name with the unit in brackets. */
        public String heading() {
            return unit.isEmpty() ? name : name + " (" + unit + ")";
        }
    }

    /** Takes any kind of number as a cell, and one that is not finite as no value. */
    public Table {
        columns = List.copyOf(columns);
        List<List<Object>> copies = new ArrayList<>();
        for (List<Object> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException(
                        "Table " + name + " has " + columns.size() + " columns and a row of " + row.size());
            }
            copies.add(row.stream().map(Table::cell).toList());
        }
        rows = Collections.unmodifiableList(copies);
    }

    /**
     * A table from its headings, as in "k (1/bohr), band": parted by commas, each with any unit in brackets at its end.
     */
    public static Table of(String name, String headings, List<List<Object>> rows) {
        return new Table(
                name,
                Arrays.stream(headings.split(", "))
                        .map(heading -> {
                            int open = heading.endsWith(")") ? heading.lastIndexOf(" (") : -1;
                            return open < 0
                                    ? new Column(heading, "")
                                    : new Column(
                                            heading.substring(0, open),
                                            heading.substring(open + 2, heading.length() - 1));
                        })
                        .toList(),
                rows);
    }

    /** The number of the first column with this name, or -1. */
    public int indexOf(String column) {
        return columns.stream().map(Column::name).toList().indexOf(column);
    }

    /** The cells of a column that holds nothing but numbers. */
    public List<Double> numbers(int column) {
        return rows.stream().map(row -> (Double) row.get(column)).toList();
    }

    private static Object cell(Object given) {
        if (given instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number.doubleValue() : null;
        }
        return given == null ? null : given.toString();
    }
}
