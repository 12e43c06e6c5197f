package org.herring.formats;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.herring.api.job.Job;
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
    private static final String COMPARISON = "comparison.csv";
    private static final String STAGE = ".partial";
    private static final int TRIAL_BYTES = 8192;

    /** The usual folder for an input file: {@code silicon-results} for {@code silicon.xtal}, in the given place. */
    public static ResultFolder of(String inputName, Path parent) {
        return new ResultFolder(parent.resolve(
                inputName.replaceFirst(".*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*$", "") + "-results"));
    }

    public Path resultFile() {
        return path.resolve(ResultFile.NAME);
    }

    /** Makes the folder and tries it, so that a run does not fail at its very end. */
    public void prepare(Job job) throws IOException {
        // The names of tables and charts are not known yet, but each begins with that of its calculation.
        String starts = job.tasks().stream()
                .flatMap(task -> Stream.concat(Stream.of(task), task.members().stream()))
                .map(task -> Pattern.quote(FileNames.safe(task.name())))
                .collect(Collectors.joining("|"));
        FolderLock.holding(path, () -> {
            refuseFolders(List.of(resultFile()));
            if (job.tasks().stream().mapToInt(task -> task.members().size()).sum() > 1) {
                refuseFolders(List.of(path.resolve(COMPARISON)));
            }
            refuseFolders(TextFiles.list(path, "(" + starts + ")-.*\\.(csv|svg)"));
            tryToWrite(path);
            if (Files.exists(path.resolve(EARLIER))) {
                tryToWrite(Files.createDirectories(path.resolve(EARLIER)));
            }
            return path;
        });
    }

    /**
     * Writes all the files of a result. Until the last of them is on the disk the earlier ones are not touched, and
     * whenever there is a result file, the files beside it are whole and its own.
     *
     * @return the folder to which earlier files have moved, if there were any
     */
    public Optional<Path> write(Result result) throws IOException {
        Map<String, Supplier<String>> files = files(result);
        return FolderLock.holding(path, () -> {
            refuseFolders(files.keySet().stream().map(path::resolve).toList());
            removeStagesOfKilledRuns();
            Path stage = Files.createDirectory(path.resolve("." + UUID.randomUUID() + STAGE));
            try {
                for (Map.Entry<String, Supplier<String>> file : files.entrySet()) {
                    stage(stage.resolve(file.getKey()), file.getValue().get());
                }
                Optional<Path> earlier = setAside(files.keySet(), stage);
                for (String name : files.keySet()) {
                    Files.move(stage.resolve(name), path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
                }
                return earlier;
            } finally {
                remove(stage);
            }
        });
    }

    /** A file cannot take a folder's place, and to find that out while the files move would leave half a result. */
    private static void refuseFolders(List<Path> outputs) throws IOException {
        for (Path output : outputs) {
            if (Files.isDirectory(output)) {
                throw new IOException(output + " is a folder, and a file of the results needs that name");
            }
        }
    }

    private static void stage(Path file, String text) throws IOException {
        try {
            TextFiles.write(file, text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new IOException(TextFiles.reason(e) + ", in writing " + file.getFileName(), e);
        }
    }

    private static void tryToWrite(Path folder) throws IOException {
        Path trial = folder.resolve("." + UUID.randomUUID() + STAGE);
        TextFiles.write(trial, new byte[TRIAL_BYTES]);
        Files.delete(trial);
    }

    /** By name, with the result file last. */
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
                        () -> Csv.text(table, calculation.statusOfNumbers()));
            }
            for (Chart chart : calculation.charts()) {
                files.put(
                        names.take(calculation.name() + "-" + chart.name() + ".svg"),
                        () -> Svg.text(Figure.of(chart, calculation.status()), 1));
            }
        }
        Comparison.of(result).ifPresent(table -> files.put(COMPARISON, () -> Csv.text(table, Status.CONVERGED)));
        files.put(ResultFile.NAME, () -> ResultFile.text(result));
        return files;
    }

    /** The earlier files appear together in their new folder before the first of them leaves the old one. */
    private Optional<Path> setAside(Set<String> newNames, Path stage) throws IOException {
        List<Path> old = Stream.of(Set.of(ResultFile.NAME), namesOfLastRun(), newNames)
                .flatMap(Set::stream)
                .distinct()
                .map(path::resolve)
                .filter(Files::isRegularFile)
                .toList();
        if (old.isEmpty()) {
            return Optional.empty();
        }
        Path copies = Files.createDirectory(stage.resolve(EARLIER));
        for (Path file : old) {
            try {
                Files.createLink(copies.resolve(file.getFileName()), file.toRealPath());
            } catch (IOException | UnsupportedOperationException withoutLinks) {
                Files.copy(file, copies.resolve(file.getFileName()));
            }
        }
        Path earlier = Files.createDirectories(path.resolve(EARLIER));
        Path target = Files.move(
                copies, earlier.resolve(Long.toString(lastNumberIn(earlier) + 1)), StandardCopyOption.ATOMIC_MOVE);
        for (Path file : old) {
            Files.deleteIfExists(file);
        }
        return Optional.of(target);
    }

    private static long lastNumberIn(Path folder) throws IOException {
        return TextFiles.list(folder, "\\d{1,18}").stream()
                .mapToLong(entry -> Long.parseLong(entry.getFileName().toString()))
                .max()
                .orElse(0);
    }

    private void removeStagesOfKilledRuns() throws IOException {
        for (Path stage : TextFiles.list(path, TextFiles.PARTIAL)) {
            remove(stage);
        }
    }

    private static void remove(Path stage) throws IOException {
        try (Stream<Path> tree = Files.walk(stage)) {
            for (Path entry : tree.toList().reversed()) {
                Files.deleteIfExists(entry);
            }
        }
    }

    private Set<String> namesOfLastRun() {
        try {
            return files(ResultFile.read(resultFile())).keySet();
        } catch (IOException | RuntimeException noneOrUnreadable) {
            return Set.of();
        }
    }
}
