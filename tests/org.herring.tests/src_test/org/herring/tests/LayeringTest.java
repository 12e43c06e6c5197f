package org.herring.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.herring.api.Analysis;
import org.herring.api.BandSolver;
import org.herring.api.Method;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Test;

/** The rules for bundles and packages in docs/architecture.md. */
class LayeringTest {
    private static final List<String> ORDER = List.of(
            "numerics",
            "crystal",
            "api",
            "structures",
            "xc",
            "atom",
            "analysis",
            "engine",
            "lcao",
            "classic",
            "formats",
            "language",
            "runner",
            "cli",
            "ui");
    private static final List<String> METHODS = List.of("engine", "lcao", "classic");
    private static final List<String> COMPONENTS = ORDER.subList(ORDER.indexOf("structures"), ORDER.indexOf("formats"));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(ORDER.stream()
                    .map(name -> bundle(name).resolve("target/classes"))
                    .toList());

    @Test
    void everyBundleHasItsPlace() throws IOException {
        try (Stream<Path> folders = Files.list(Samples.ROOT.resolve("bundles"))) {
            assertThat(folders.filter(folder -> Files.exists(folder.resolve("META-INF"))))
                    .containsExactlyInAnyOrderElementsOf(
                            ORDER.stream().map(LayeringTest::bundle).toList());
        }
    }

    @Test
    void aBundleNeedsOnlyEarlierOnes() {
        for (int i = 0; i < ORDER.size() - 1; i++) {
            forbid(packages(ORDER.subList(i, i + 1)), packages(ORDER.subList(i + 1, ORDER.size())));
        }
    }

    @Test
    void nothingNeedsAMethod() throws IOException {
        for (String method : METHODS) {
            List<String> others =
                    ORDER.stream().filter(name -> !name.equals(method)).toList();
            forbid(packages(others), packages(List.of(method)));
            for (String other : others) {
                assertThat(Files.readString(bundle(other).resolve("META-INF/MANIFEST.MF")))
                        .doesNotContainPattern("(?m) org\\.herring\\." + method + "\\b");
            }
        }
    }

    /** The packages that Xtext writes are left out. */
    @Test
    void noPackagesFormACircleOutsideThePublicBundles() {
        slices().matching("org.herring.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES.that(DescribedPredicate.describe("are written by hand and not public", type -> {
                    String name = type.getName().split("\\$")[0];
                    String own = name.split("\\.")[2];
                    return !List.of("api", "crystal").contains(own)
                            && Files.exists(bundle(own).resolve("src/" + name.replace('.', '/') + ".java"));
                })));
    }

    @Test
    void thePhysicsSeesNoEditorAndTheViewsNoPhysics() {
        forbid(
                packages(ORDER.stream()
                        .filter(name -> !List.of("language", "cli", "ui").contains(name))
                        .toList()),
                "org.eclipse.emf..",
                "org.eclipse.ui..",
                "org.eclipse.swt..");
        forbid(packages(List.of("ui", "language")), packages(List.of("numerics", "xc", "atom", "analysis")));
    }

    @Test
    void builtInComponentsUseOnlyWhatAnyPlugInCan() {
        forbid(packages(COMPONENTS), "org.herring.api.internal..");
        forbid(
                packages(List.of("xc")),
                "org.herring.numerics..",
                "org.herring.crystal.internal..",
                "org.herring.structures..");
    }

    /** What a solver or a method can do is asked through its capabilities. */
    @Test
    void nothingTestsForTheClassOfASolverOrAMethod() {
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getInstanceofChecks().stream())
                        .filter(check -> !check.getRawType().getPackageName().startsWith("org.herring.api"))
                        .filter(check -> isSolverOrMethod(check.getRawType())))
                .isEmpty();
    }

    /** Only the one who makes a solver knows its class, so no analysis can cast to it. */
    @Test
    void noAnalysisKnowsTheClassOfASolver() {
        List<JavaClass> analyses = CLASSES.stream()
                .filter(type -> type.getMethods().stream()
                        .anyMatch(method -> method.getRawReturnType().isAssignableTo(Analysis.class)))
                .toList();

        assertThat(analyses).hasSizeGreaterThan(20);
        assertThat(analyses.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> !use.getTargetClass().getPackageName().startsWith("org.herring.api"))
                        .filter(use -> isSolverOrMethod(use.getTargetClass())))
                .isEmpty();
    }

    private static boolean isSolverOrMethod(JavaClass type) {
        return type.isAssignableTo(BandSolver.class) || type.isAssignableTo(Method.class);
    }

    private static void forbid(String[] users, String... used) {
        noClasses()
                .that()
                .resideInAnyPackage(users)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used)
                .check(CLASSES);
    }

    private static Path bundle(String name) {
        return Samples.ROOT.resolve("bundles/org.herring." + name);
    }

    private static String[] packages(List<String> bundles) {
        return bundles.stream().map(name -> "org.herring." + name + "..").toArray(String[]::new);
    }
}
