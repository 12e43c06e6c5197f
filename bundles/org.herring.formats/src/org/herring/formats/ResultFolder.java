package org.herring.formats;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Chart;
import org.herring.api.result.Result;
import org.herring.api.result.Status;
import org.herring.api.result.Table;
import org.herring.formats.chart.Figure;
import org.herring.formats.chart.Svg;

/** The folder of a run's files. Those of the run before move to {@code earlier/N}, so none is overwritten. */
public record ResultFolder(Path path) {
    private static final String EARLIER = "earlier";

    /** The usual folder for an input file: {@code silicon-results} for {@code silicon.xtal}, in the given place. */
    public static ResultFolder of(String inputName, Path parent) {
        return new ResultFolder(parent.resolve(inputName.replaceFirst("(?<=.)\\.[^.]*$", "") + "-results"));
    }

    public Path resultFile() {
        return path.resolve(ResultFile.NAME);
    }

    /** Makes the folder and tries it, so that a run does not fail at its very end. */
    public void prepare() throws IOException {
        Files.createDirectories(path);
        Files.delete(Files.createTempFile(path, ".", ".partial"));
    }

    /** Writes the tables, the charts and, last of all, the result file. */
    public void write(Result result) throws IOException {
        Map<String, Supplier<String>> files = files(result);
        Files.createDirectories(path);
        setAside(files.keySet());
        for (Map.Entry<String, Supplier<String>> file : files.entrySet()) {
            TextFiles.write(path.resolve(file.getKey()), file.getValue().get().getBytes(StandardCharsets.UTF_8));
        }
    }

    private static Map<String, Supplier<String>> files(Result result) {
        Map<String, Supplier<String>> files = new LinkedHashMap<>();
        FileNames names = new FileNames();
        result.calculations().stream()
                .flatMap(calculation -> calculation.files().stream())
                .forEach(file -> files.put(names.take(file.name()), file::text));
        for (CalculationResult calculation : result.calculations()) {
            for (Table table : calculation.tables()) {
                files.put(
                        names.take(calculation.name() + "-" + table.name() + ".csv"),
                        () -> Csv.text(table, calculation.status()));
            }
            for (Chart chart : calculation.charts()) {
                files.put(
                        names.take(calculation.name() + "-" + chart.name() + ".svg"),
                        () -> Svg.text(Figure.of(chart, calculation.status()), 1));
            }
        }
        Comparison.of(result).ifPresent(table -> files.put("comparison.csv", () -> Csv.text(table, Status.CONVERGED)));
        files.put(ResultFile.NAME, () -> ResultFile.text(result));
        return files;
    }

    private void setAside(Set<String> newNames) throws IOException {
        List<Path> old = Stream.concat(namesOfLastRun().stream(), newNames.stream())
                .distinct()
                .map(path::resolve)
                .filter(Files::exists)
                .toList();
        if (old.isEmpty()) {
            return;
        }
        Path earlier = Files.createDirectories(path.resolve(EARLIER));
        Path target = Files.createDirectory(IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> earlier.resolve(Integer.toString(n)))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow());
        for (Path file : old) {
            Files.move(file, target.resolve(file.getFileName()));
        }
    }

    private Set<String> namesOfLastRun() {
        try {
            return files(ResultFile.read(resultFile())).keySet();
        } catch (IOException noneOrUnreadable) {
            return Set.of();
        }
    }
}
