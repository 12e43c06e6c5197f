package org.herring.language.meaning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.herring.api.internal.Catalogue;
import org.herring.api.job.Job;
import org.herring.api.job.Structure;
import org.herring.crystal.Crystal;
import org.herring.language.parsing.SyntaxTree;
import org.herring.language.syntax.CalculationDeclaration;
import org.herring.language.syntax.CrystalDeclaration;
import org.herring.language.text.Diagnostic;
import org.herring.language.text.Span;

/**
 * Reads a crystal that is from a folder, and the calculations for it, once for each structure. What is wrong with some
 * structures is a warning and costs their rows; only what leaves none to calculate is an error of the input.
 */
final class FolderReader {
    private final Catalogue catalogue;
    private final Declarations declarations;
    private final Problems problems;
    private final CrystalDeclaration declaration;
    private final Consumer<Evaluator> users;
    private final Span span;
    private final List<Member> members = new ArrayList<>();

    /** A structure with the declarations in which the crystal stands for it, or else with its refusal. */
    private record Member(String name, Crystal crystal, Declarations own, Structure refused) {
        static Member refused(String name, String reason, boolean isSkipped) {
            return new Member(name, null, null, new Structure(name, null, null, reason, isSkipped));
        }
    }

    /** @param users is told of each evaluator, to learn which {@code let}s are used */
    FolderReader(
            Catalogue catalogue,
            Declarations declarations,
            Problems problems,
            CrystalDeclaration declaration,
            Consumer<Evaluator> users) {
        this.catalogue = catalogue;
        this.declarations = declarations;
        this.problems = problems;
        this.declaration = declaration;
        this.users = users;
        span = SyntaxTree.span(declaration, "file");
    }

    static boolean isFolder(CrystalDeclaration declaration, Declarations declarations) {
        return declaration.getFile() != null
                && declaration.getFile().length() >= 2
                && FolderListing.isMeant(declarations.folder(), path(declaration));
    }

    /** The crystals that have no error, by their names in the folder. Their calculations can be read after this. */
    Map<String, Crystal> crystals() {
        new CrystalSettings(declaration, catalogue, problems, new Evaluator(declarations, problems, Map.of()))
                .place(CrystalSettings.BLOCK)
                .ifPresent(block -> {
                    throw new SemanticException(
                            block,
                            "In a folder each block of each file is a structure. Remove this, or name one file.");
                });
        FolderListing listing;
        try {
            listing = FolderListing.of(declarations.folder(), path(declaration));
        } catch (IOException | InvalidPathException e) {
            throw new SemanticException(declaration, Diagnostic.error(span, e.getMessage()));
        }
        FolderFindings ofFiles = new FolderFindings();
        FolderFindings ofCrystals = new FolderFindings();
        listing.files().forEach((name, file) -> {
            try {
                List<Crystal> all = imported(name, file);
                ofFiles.add(name, List.of());
                for (int block = 1; block <= all.size(); block++) {
                    String own = all.size() == 1 ? name : name + ", block " + block;
                    members.add(checked(all.get(block - 1).named(own), ofCrystals));
                }
            } catch (IOException e) {
                // A row is to read the same wherever the folder lies.
                String reason = e.getMessage().replace(file.toString(), name);
                members.add(Member.refused(name, reason, e instanceof Imports.UnknownFormat && !listing.isPattern()));
                ofFiles.add(name, List.of(Diagnostic.error(span, reason)));
            }
        });
        ofFiles.reportTo(problems);
        ofCrystals.reportTo(problems);
        Map<String, Crystal> crystals = new LinkedHashMap<>();
        members.stream()
                .filter(member -> member.refused() == null)
                .forEach(member -> crystals.put(member.name(), member.crystal()));
        return crystals;
    }

    Job.Task task(CalculationDeclaration calculation) {
        FolderFindings findings = new FolderFindings();
        List<Structure> structures = members.stream()
                .map(member -> member.refused() == null ? structure(member, calculation, findings) : member.refused())
                .toList();
        findings.reportTo(problems);
        if (structures.stream().allMatch(structure -> structure.task() == null)) {
            throw SemanticException.reported();
        }
        return Job.Task.of(calculation.getName(), structures);
    }

    private static List<Crystal> imported(String name, Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("The folder " + name + " cannot be read: permission is denied.");
        }
        // Reading a pipe or a device would never end.
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException(name + " is no ordinary file.");
        }
        return Imports.read(file);
    }

    private Member checked(Crystal given, FolderFindings findings) {
        Declarations own = declarations.with(given);
        Problems apart = problems.apart();
        Optional<Crystal> crystal =
                attempt(own, apart, evaluator -> new CrystalReader(catalogue, apart, own).read(declaration, evaluator));
        findings.add(given.name(), apart.diagnostics());
        return crystal.map(found -> new Member(given.name(), found, own, null))
                .orElseGet(() -> Member.refused(given.name(), errors(apart), false));
    }

    private Structure structure(Member member, CalculationDeclaration calculation, FolderFindings findings) {
        Problems apart = problems.apart();
        apart.countCalculation();
        Optional<Job.Task> task = attempt(
                member.own(),
                apart,
                evaluator -> new TaskReader(catalogue, member.own(), apart).read(calculation, evaluator));
        findings.add(member.name(), apart.diagnostics());
        return task.map(found -> Structure.of(
                        member.name(),
                        new Job.Task(calculation.getName() + "/" + member.name(), found.calculation(), found.study())))
                .orElseGet(() -> new Structure(member.name(), member.crystal(), null, errors(apart), false));
    }

    /** Empty after any error. Even a fault of Herring's own that one structure brings out must not cost the others. */
    private <T> Optional<T> attempt(Declarations own, Problems apart, Function<Evaluator, T> step) {
        Evaluator evaluator = new Evaluator(own, apart, Map.of());
        users.accept(evaluator);
        try {
            return apart.attempt(() -> step.apply(evaluator))
                    .filter(found -> errors(apart).isEmpty());
        } catch (RuntimeException fault) {
            apart.add(Diagnostic.error(span, "Herring failed to check this structure: " + fault));
            return Optional.empty();
        }
    }

    private static String errors(Problems apart) {
        return apart.diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::message)
                .collect(Collectors.joining(" "));
    }

    private static String path(CrystalDeclaration declaration) {
        return declaration.getFile().substring(1, declaration.getFile().length() - 1);
    }
}
