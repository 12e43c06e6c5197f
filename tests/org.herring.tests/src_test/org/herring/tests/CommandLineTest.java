package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.herring.api.result.Result;
import org.herring.cli.Herring;
import org.herring.formats.ResultFile;
import org.herring.testing.Samples;
import org.herring.tests.Product.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {

    @TempDir
    Path folder;

    @Test
    void runWritesEveryKindOfFileAndKeepsTheEarlierOnes() throws Exception {
        String input = Samples.QUICK.replace(
                "compute",
                "compute bands { path = [L, Gamma, X], points = 10 }\n converge cutoff over [9 Ry, 11 Ry]\n compute");
        Outcome outcome = run(input);
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out())
                .contains("indirect; valence maximum at Gamma", "of the way from Gamma to X", "Chose smearing");
        assertThat(outcome.err()).contains("iteration 1");
        assertThat(Files.readAllLines(results().resolve("Quick-convergence.csv")))
                .hasSize(3)
                .first()
                .asString()
                .startsWith("cutoff (Ry),gap (eV)");
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(results().resolve("Quick-bands.svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("Γ", "valence band maximum");
        String first = Files.readString(results().resolve("result.json"));

        assertThat(run(Samples.QUICK).status()).isZero();
        assertThat(results().resolve("earlier/1/result.json")).hasContent(first);
        assertThat(results().resolve("earlier/1/Quick-bands.svg")).exists();
        assertThat(results().resolve("Quick-bands.svg")).doesNotExist();
    }

    @Test
    void jsonIsTheResultFileInItsFixedShape() throws IOException {
        Outcome outcome =
                run(Samples.QUICK, "--json", "--set", "cutoff=12 Ry", "--calculation", "Quick", "--threads", "1");
        assertThat(results().resolve("result.json")).hasContent(outcome.out());
        JsonObject file = JsonParser.parseString(outcome.out()).getAsJsonObject();
        assertThat(file.get("format").getAsInt()).isEqualTo(1);
        JsonObject calculation = file.getAsJsonArray("calculations").get(0).getAsJsonObject();
        assertThat(calculation.keySet())
                .contains("name", "status", "warnings", "energyZero", "values", "levels", "tables");
        assertThat(calculation.get("status").getAsString()).isEqualTo("converged");
        assertThat(calculation.getAsJsonObject("values").getAsJsonObject("gap").keySet())
                .containsExactly("value", "unit");
        assertThat(calculation.getAsJsonArray("levels").get(1).getAsJsonObject().toString())
                .startsWith("{\"label\":\"X\",\"k\":[0.5,0.0,0.5]")
                .contains("\"energies\":[")
                .doesNotContain("energiesDown");
        assertThat(ResultSchema.faults(outcome.out())).isEmpty();
        assertThat(ResultSchema.faults(outcome.out().replace("\"converged\"", "\"done\"")))
                .hasSize(1);

        Result result = ResultFile.read(results().resolve("result.json"));
        assertThat(ResultFile.text(result)).isEqualTo(outcome.out());
        assertThat(result.calculations().getFirst().input().method().text())
                .contains("cutoff = 12 Ry", "symmetry = true", "radii = { Si =");
    }

    @Test
    void aRunThatDoesNotConvergeSaysSoInEveryFile() throws IOException {
        Outcome outcome = run(Samples.QUICK
                .replace("xc = lda", "xc = lda, maxIterations = 2")
                .replace("compute", "compute bands { points = 5 } compute"));
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains("NOT CONVERGED", "Raise maxIterations");
        assertThat(ResultSchema.faults(Files.readString(results().resolve("result.json"))))
                .isEmpty();
        assertThat(ResultFile.read(results().resolve("result.json"))
                        .calculations()
                        .getFirst()
                        .levels())
                .hasSize(2);
        try (Stream<Path> files = Files.list(results())) {
            assertThat(files)
                    .hasSize(6)
                    .allSatisfy(file ->
                            assertThat(file).content(StandardCharsets.UTF_8).containsIgnoringCase("not converged"));
        }
    }

    @Test
    void badInputAndUsageEndWithTwoAndNoTrace() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.xtal"), Samples.QUICK.replace("11 Ry", "11"));
        assertThat(execute("check", bad.toString()).out()).startsWith(bad + ":1:14: error: 11 has no unit");
        List<Outcome> outcomes = List.of(
                execute("check", bad.toString()),
                execute("run", bad.toString()),
                execute("check", "none.xtal"),
                execute("check", folder.toString()),
                execute("runn"),
                execute("run"),
                run(Samples.SILICON),
                run(Samples.QUICK, "--threads", "0"),
                run(Samples.QUICK, "--calculation", "Slow"),
                run(Samples.QUICK, "--set", "b=1"),
                execute("run", folder.resolve("in.xtal").toString(), "--out", bad.toString()));
        assertThat(outcomes).allSatisfy(outcome -> {
            assertThat(outcome.status()).isEqualTo(2);
            assertThat(outcome.out() + outcome.err()).contains("error: ").doesNotContain("\tat ", "iteration");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void anyUsualEncodingReads(String encoding) throws IOException {
        String text = Samples.QUICK.replace("10.26 bohr", "5.43 Å").replace("\n", "\r\n");
        Path file = Files.writeString(
                folder.resolve("saved.xtal"),
                (encoding.equals("UTF-8") ? "\uFEFF" : "") + text,
                Charset.forName(encoding));
        assertThat(execute("check", file.toString())).isEqualTo(new Outcome(0, "", ""));
    }

    @Test
    void everyExampleIsSound() throws IOException {
        try (Stream<Path> files = Files.walk(Samples.ROOT.resolve("examples"))) {
            assertThat(files.map(Path::toString)
                            .filter(name -> name.endsWith(".xtal") && !name.contains("examples/plugins/")))
                    .isNotEmpty()
                    .allSatisfy(name -> assertThat(execute("check", name)).isEqualTo(new Outcome(0, "", "")));
        }
    }

    @Test
    void aMagnetsResultFitsTheSchema() throws IOException {
        String result = run(Samples.QUICK.replace("xc = lda", "xc = lda, spin = true, maxIterations = 2"), "--json")
                .out();
        assertThat(result).contains("energiesDown");
        assertThat(ResultSchema.faults(result)).isEmpty();
    }

    @Test
    void everyCommandAndOptionIsInTheManual() throws IOException {
        String manual = Files.readString(Samples.ROOT.resolve("docs/command-line.md"));
        List<String> commands =
                listed("(?m)^  ([a-z]+)  +[A-Z]", execute("help").out());
        assertThat(commands).contains("run", "lsp");
        for (String command : commands) {
            assertThat(manual).contains("`herring " + command);
            assertThat(listed(
                            "(?m)^ +(?:-\\w, )?(--[a-z-]+)",
                            execute("help", command).out()))
                    .contains("--help")
                    .allSatisfy(option ->
                            assertThat(manual).as("docs/command-line.md").contains(option));
        }
    }

    @Test
    void bashCompletesCommandsAndOptions() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("completion"), execute("completion").out());
        String script = """
            source completion
            try() {
              COMP_LINE="$*" COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
              _complete_herring
              echo "${COMPREPLY[@]}"
            }
            try herring ch; try herring run --no-c; try herring plugin inst
            """;
        assertThat(new Product(folder, Path.of("bash")).run("-c", script).out())
                .isEqualTo("check\n--no-cache\ninstall\n");
    }

    private static List<String> listed(String pattern, String help) {
        return Pattern.compile(pattern)
                .matcher(help)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private Path results() {
        return folder.resolve("out");
    }

    private Outcome run(String input, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("in.xtal"), input);
        return execute(Stream.concat(
                        Stream.of("run", file.toString(), "--out", results().toString()), Arrays.stream(options))
                .toArray(String[]::new));
    }

    private static Outcome execute(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        return new Outcome(
                Herring.execute(out, err, arguments),
                out.toString(StandardCharsets.UTF_8),
                err.toString(StandardCharsets.UTF_8));
    }
}
