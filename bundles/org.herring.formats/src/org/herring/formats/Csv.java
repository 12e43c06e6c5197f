package org.herring.formats;

import java.util.List;
import java.util.stream.Collectors;
import org.herring.api.result.Status;
import org.herring.api.result.Table;
import org.herring.crystal.Decimals;

/** A table as CSV by RFC 4180, at full precision. */
public final class Csv {
    private Csv() {}

    /** A table of a calculation that did not converge gets a column that says so in every row. */
    public static String text(Table table, Status status) {
        return text(table, status, ",");
    }

    /** The same with another separator. */
    public static String text(Table table, Status status, String separator) {
        boolean marked = status != Status.CONVERGED;
        StringBuilder csv = new StringBuilder();
        addRow(
                csv,
                separator,
                table.columns().stream().map(Table.Column::heading).toList(),
                marked ? "calculation status" : null);
        table.rows().forEach(row -> addRow(csv, separator, row, marked ? status.text() : null));
        return csv.toString();
    }

    private static void addRow(StringBuilder csv, String separator, List<?> cells, String mark) {
        csv.append(cells.stream().map(Csv::cell).collect(Collectors.joining(separator)));
        csv.append(mark == null ? "" : separator + mark).append('\n');
    }

    private static String cell(Object cell) {
        if (cell instanceof Double number) {
            return Decimals.significant(17, number);
        }
        // A spreadsheet would take text that begins with one of these for a formula.
        String text = cell == null ? "" : cell.toString().replaceFirst("^[=+\\-@\t\r]", "'$0");
        return text.chars().anyMatch(c -> ",;\t\"\n\r".indexOf(c) >= 0) ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
