package org.herring.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The order of the bundles in docs/architecture.md. */
class LayeringTest {
    private static final List<String> ORDER = List.of(
            "numerics", "crystal", "api", "engine", "potentials", "lcao", "formats", "language", "runner", "cli", "ui");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(ORDER.stream()
                    .map(name -> Inputs.ROOT.resolve("bundles/org.herring." + name + "/target/classes"))
                    .toList());

    @Test
    void aBundleNeedsOnlyEarlierOnes() {
        for (int i = 0; i < ORDER.size() - 1; i++) {
            forbid(packages(ORDER.subList(i, i + 1)), packages(ORDER.subList(i + 1, ORDER.size())));
        }
    }

    @Test
    void theEngineSeesNoEditorAndTheViewsNoEngine() {
        forbid(
                packages(List.of("numerics", "crystal", "api", "engine", "potentials", "lcao", "runner")),
                "org.eclipse.emf..",
                "org.eclipse.ui..",
                "org.eclipse.swt..");
        forbid(packages(List.of("ui", "language")), packages(List.of("numerics", "engine", "potentials", "lcao")));
    }

    @Test
    void builtInComponentsUseOnlyWhatAnyPlugInCan() {
        forbid(packages(List.of("engine", "potentials", "lcao")), "org.herring.api.internal..");
        forbid(packages(List.of("potentials")), packages(List.of("numerics", "engine")));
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

    private static String[] packages(List<String> bundles) {
        return bundles.stream().map(name -> "org.herring." + name + "..").toArray(String[]::new);
    }
}
