package org.herring.cli.plugin;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.herring.api.component.Kind;
import org.herring.api.component.Spelling;
import org.herring.api.component.Value;
import org.herring.api.internal.Catalogue;
import org.herring.formats.TextFiles;
import org.herring.language.meaning.XtalFile;
import org.herring.language.text.Token;

/** A folder with a plug-in's manifest, its {@code plugin.xml}, and its {@code src} and {@code test}. */
public record PluginProject(Path folder) {
    /** For each kind, the example that a new project is a copy of. */
    public static final Map<String, String> EXAMPLES = new TreeMap<>(Map.of(
            "functional",
            "chachiyo",
            "potential",
            "emptyCore",
            "method",
            "freeElectrons",
            "analysis",
            "bandWidth",
            "importer",
            "cellFile"));

    private static final Path INSTALLATION =
            Path.of(System.getProperty("herring.command", "./herring")).getParent();

    /** Writes a project that works as it is, into a folder that is absent or empty. */
    public void create(String kind, String name) throws IOException {
        if (!EXAMPLES.containsKey(kind)) {
            throw new IOException(Spelling.unknown("kind of plug-in", kind, EXAMPLES.keySet()));
        }
        if (!name.matches("[A-Za-z]\\w{0,63}")
                || !XtalFile.of("let x = " + name).valueOf("x").equals(Optional.of(new Value.Name(name)))
                || Token.all(name).getFirst().type() != Token.Type.WORD) {
            throw new IOException("'" + name
                    + "' cannot name a component. Use letters and digits, beginning "
                    + "with a letter, and no keyword or unit.");
        }
        if (Kind.all().stream()
                .anyMatch(each -> each.noun().equals(kind)
                        && Catalogue.installed()
                                .find(each, name)
                                .filter(entry -> !entry.yieldsItsName(each))
                                .isPresent())) {
            throw new IOException(
                    "There is " + Spelling.withArticle(kind) + " '" + name + "' already. Choose another name.");
        }
        if (Files.exists(folder)
                && !(Files.isDirectory(folder) && filesUnder(folder).isEmpty())) {
            throw new IOException(folder + " exists and is not an empty folder. Choose another with --dir.");
        }
        String old = EXAMPLES.get(kind);
        Path example = INSTALLATION.resolve("examples/plugins/" + old);
        // In the example, its class is its name with a capital and then its kind, so that one pattern finds both.
        UnaryOperator<String> renamed =
                text -> Pattern.compile("\\b" + old + "\\b|\\b" + capitalised(old) + "(?=" + capitalised(kind) + ")")
                        .matcher(text)
                        .replaceAll(match -> match.group().equals(old) ? name : capitalised(name));
        for (Path file : filesUnder(example)) {
            add(
                    folder.resolve(renamed.apply(example.relativize(file).toString())),
                    renamed.apply(Files.readString(file)));
        }
    }

    /** A failure takes back the files so far, all of them new, since half a project would block the next attempt. */
    private void add(Path file, String text) throws IOException {
        try {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        } catch (IOException e) {
            for (Path written : filesUnder(folder)) {
                Files.delete(written);
            }
            throw new IOException(
                    file + " cannot be written: " + TextFiles.reason(e) + ". Choose another folder with --dir.", e);
        }
    }

    /** Compiles the sources against Herring's API, and packs the bundle into a jar in a scratch folder. */
    public Path build(Path scratch) throws IOException {
        if (!Files.isRegularFile(folder.resolve(JarFile.MANIFEST_NAME))
                || !Files.isRegularFile(folder.resolve("plugin.xml"))) {
            throw new IOException(folder + " is no plug-in project: it lacks plugin.xml or " + JarFile.MANIFEST_NAME
                    + ". 'herring plugin new' writes one.");
        }
        Path classes = compile(scratch, "src");
        Manifest manifest;
        try {
            // Java drops a last line that has no end.
            manifest = new Manifest(
                    new ByteArrayInputStream((TextFiles.read(folder.resolve(JarFile.MANIFEST_NAME), 1) + "\n")
                            .getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new IOException(
                    "The manifest of " + folder + " is broken: " + e.getMessage() + ". Each line is 'Name: value'.", e);
        }
        manifest.getMainAttributes().putIfAbsent(Attributes.Name.MANIFEST_VERSION, "1.0");
        Map<String, Path> contents = new TreeMap<>(Map.of("plugin.xml", folder.resolve("plugin.xml")));
        for (Path root : List.of(folder.resolve("src"), classes)) {
            filesUnder(root).stream()
                    .filter(file -> !file.toString().endsWith(".java"))
                    .forEach(file -> contents.put(entryName(root, file), file));
        }
        Path jar = scratch.resolve(folder.toAbsolutePath().normalize().getFileName() + ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Map.Entry<String, Path> content : contents.entrySet()) {
                out.putNextEntry(new JarEntry(content.getKey()));
                Files.copy(content.getValue(), out);
            }
        }
        return jar;
    }

    /**
     * Runs the {@code main} of each class in {@code test} whose name ends in Test, and returns a line for each that
     * threw.
     */
    public List<String> test(Path scratch) throws IOException {
        Path classes = compile(scratch, "src", "test");
        List<String> tests = filesUnder(classes).stream()
                .map(file -> entryName(classes, file))
                .filter(name -> name.endsWith("Test.class"))
                .map(name -> name.replace(".class", "").replace('/', '.'))
                .toList();
        if (tests.isEmpty()) {
            throw new IOException(folder + " has no class whose name ends in Test. Add one with a main method.");
        }
        List<String> failures = new ArrayList<>();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            for (String test : tests) {
                try {
                    loader.loadClass(test).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
                } catch (ReflectiveOperationException e) {
                    failures.add(test + ": " + Objects.requireNonNullElse(e.getCause(), e));
                }
            }
        }
        return failures;
    }

    private Path compile(Path scratch, String... sourceFolders) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new IOException("Building a plug-in needs a JDK, and this Java has no compiler. "
                    + "Set JAVA_HOME to a JDK 21 or later.");
        }
        Path classes = Files.createDirectories(scratch.resolve("classes"));
        String api = filesUnder(INSTALLATION.resolve("lib")).stream()
                .filter(jar -> jar.getFileName().toString().matches("org\\.herring\\.(api|crystal)[_.].*"))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> arguments = new ArrayList<>(List.of(
                "--release", "21", "-encoding", "UTF-8", "-proc:none", "-g", "-cp", api, "-d", classes.toString()));
        for (String sources : sourceFolders) {
            filesUnder(folder.toAbsolutePath().resolve(sources)).stream()
                    .map(Path::toString)
                    .filter(name -> name.endsWith(".java"))
                    .forEach(arguments::add);
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        if (compiler.run(null, messages, messages, arguments.toArray(String[]::new)) != 0) {
            throw new IOException(folder + " does not compile:\n"
                    + messages.toString(Charset.defaultCharset()).strip());
        }
        return classes;
    }

    static List<Path> filesUnder(Path root) throws IOException {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static String entryName(Path root, Path file) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }
}
