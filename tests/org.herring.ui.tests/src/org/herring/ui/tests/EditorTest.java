package org.herring.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.herring.ui.Ui;
import org.herring.ui.editor.Completions;
import org.herring.ui.editor.Definitions;
import org.herring.ui.editor.Document;
import org.herring.ui.editor.Hovers;
import org.herring.ui.editor.OpenInputs;
import org.herring.ui.editor.ProblemsView;
import org.herring.ui.editor.Validation;
import org.herring.ui.files.FileOpener;
import org.herring.ui.structure.CrystalView;
import org.herring.ui.structure.Scene;
import org.herring.ui.structure.SceneCanvas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditorTest extends Bench {
    @Test
    void aTypedMistakeGetsAMarkerWhoseFixRemovesIt() throws IOException {
        Document document = open(QUICK);
        type(document, "lda", "ldaa");
        await(
                "the marker",
                () -> markers(document).size() == 1
                        && markers(document)
                                .getFirst()
                                .getAttribute(IMarker.MESSAGE, "")
                                .contains("'ldaa'"));
        IMarker marker = markers(document).getFirst();
        assertEquals(10, marker.getAttribute(IMarker.LINE_NUMBER, 0));
        assertEquals(
                List.of("Line 10: There is no functional 'ldaa'. Did you mean 'lda'?"), column(ProblemsView.ID, 0));
        IMarkerResolution fix = IDE.getMarkerHelpRegistry().getResolutions(marker)[0];
        assertEquals("Change to lda", fix.getLabel());
        fix.run(marker);
        await("the marker to go", () -> markers(document).isEmpty());
        assertEquals(QUICK, document.text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            xc = lda   | xc = rp     | xc = rpbe
            xc = lda   | sm          | smearing =
            11 Ry      | 11 H        | 11 Ha
            Si at (1/4 | Xe          | atom Xe
            Gamma, X   | Gamma, W    | Gamma, W]
            let cutoff | crys        | lattice = fcc { a = 5.431 angstrom }
            """)
    void completionFitsThePlace(String over, String keys, String outcome) throws IOException {
        Document document = open(QUICK);
        type(document, over, keys);
        ITextViewer viewer = Adapters.adapt(document.editor(), ITextViewer.class);
        int caret = viewer.getSelectedRange().x;
        ICompletionProposal[] offered = new Completions().computeCompletionProposals(viewer, caret);
        assertEquals(1, offered.length);
        ((ICompletionProposalExtension2) offered[0]).apply(viewer, '\0', 0, caret);
        assertTrue(document.text().contains(outcome), document.text());
    }

    @Test
    void renameChangesTheLetAndItsUseButNotTheKey() throws IOException, CommandException {
        Document document = open(QUICK);
        select(document, "cutoff");
        command("rename");
        type(document, "cutoff", "top");
        await("the other place", () -> document.text().contains("{ cutoff = top }"));
        assertTrue(document.text().startsWith("let top = 11 Ry"));
    }

    @Test
    void formatCommentAndIndentation() throws IOException, CommandException {
        Document document = open(QUICK.replace("    ", "").replace(" = ", "=").replace("\n\n", "\n\n\n"));
        command("format");
        assertEquals(QUICK, document.text());
        select(document, "method");
        command("toggleComment");
        assertTrue(document.text().contains("    // method = opw"));
        command("toggleComment");
        assertEquals(QUICK, document.text());
        type(document, "(0, 0, 0)", "(0, 0, 0)\rx");
        assertTrue(document.text().contains("(0, 0, 0)\n    x\n"), document.text());
    }

    @Test
    void blocksFoldEvenWithoutIndentationAndStayFolded() throws IOException {
        Document document = open(QUICK.replace("    ", ""));
        ProjectionViewer viewer = (ProjectionViewer) Adapters.adapt(document.editor(), ITextViewer.class);
        await(
                "the folds",
                () -> viewer.getProjectionAnnotationModel()
                        .getAnnotationIterator()
                        .hasNext());
        viewer.doOperation(ProjectionViewer.COLLAPSE_ALL);
        type(document, "11", "12");
        read();
        assertEquals(
                "let cutoff = 12 Ry\n\ncrystal Silicon {\n\ncalculation Quick for Silicon {",
                viewer.getTextWidget().getText().strip());
    }

    @Test
    void hoverDeclarationAndOutline() throws IOException {
        Document document = open(QUICK);
        ITextViewer viewer = Adapters.adapt(document.editor(), ITextViewer.class);
        Function<String, Region> at = text -> new Region(QUICK.indexOf(text), 1);
        assertTrue(new Hovers()
                .getHoverInfo(viewer, at.apply("relativity"))
                .endsWith("Value: scalar or none.\nDefault: scalar."));
        assertEquals("11 Ry = 149.6626 eV = 5.5 Ha", new Hovers().getHoverInfo(viewer, at.apply("cutoff }")));
        new Definitions().detectHyperlinks(viewer, at.apply("cutoff }"), false)[0].open();
        assertEquals(QUICK.indexOf("cutoff"), viewer.getSelectedRange().x);
        ContentOutline outline = (ContentOutline) Ui.reveal(IPageLayout.ID_OUTLINE);
        await(
                "the outline",
                () -> outline.getCurrentPage().getControl() instanceof Tree tree && tree.getItemCount() == 3);
        assertEquals(
                List.of("let cutoff = 11 Ry", "crystal Silicon", "calculation Quick for Silicon"),
                Arrays.stream(((Tree) outline.getCurrentPage().getControl()).getItems())
                        .map(TreeItem::getText)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "x-UTF-16LE-BOM"})
    void anotherEncodingReadsAsOnTheCommandLine(String encoding) throws IOException {
        String text = QUICK.replace("10.26 bohr", "5.43 Å").replace("\n", "\r\n");
        FileOpener.open(Files.writeString(folder.resolve("saved.xtal"), text, Charset.forName(encoding)));
        assertEquals(text, read().text());
        assertEquals(List.of(), OpenInputs.CURRENT.get().orElseThrow().content().diagnostics());
    }

    @Test
    void theCrystalViewFollowsTheText() throws IOException {
        Document document = open(QUICK);
        List<SceneCanvas> pictures = controls(CrystalView.ID, SceneCanvas.class);
        Function<Integer, List<String>> labels = side -> pictures.get(side).scene().balls().stream()
                .map(Scene.Ball::label)
                .distinct()
                .toList();
        await(
                "the path",
                () -> labels.apply(1).equals(List.of("L", "Γ", "X"))
                        && labels.apply(0).equals(List.of("Si")));
        await("the caption", () -> words(CrystalView.ID).contains("Volume: 40.01 Å³. Space group: Fd-3m (227)."));
        // A truncated octahedron has 36 edges, each of two faces.
        assertEquals(
                72,
                pictures.get(1).scene().lines().stream()
                        .filter(line -> line.role() == Scene.Role.EDGE)
                        .count());
        type(document, "Si at (1/4", "Ge at (1/4");
        await(
                "the other element",
                () -> labels.apply(0).contains("Ge") && words(CrystalView.ID).contains("F-43m (216)"));
    }

    private static List<IMarker> markers(Document document) {
        try {
            return List.of(document.file().findMarkers(Validation.MARKER, false, IResource.DEPTH_ZERO));
        } catch (CoreException e) {
            throw new IllegalStateException(e);
        }
    }
}
