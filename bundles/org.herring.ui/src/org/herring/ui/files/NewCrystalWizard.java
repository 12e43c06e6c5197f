package org.herring.ui.files;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.herring.crystal.Decimals;
import org.herring.crystal.Element;
import org.herring.crystal.Prototype;
import org.herring.language.editing.NewFile;
import org.herring.language.meaning.XtalFile;
import org.herring.language.text.Diagnostic;
import org.herring.ui.Ui;
import org.herring.ui.Widgets;
import org.herring.ui.Workspace;

/** Writes a file that is ready to run, from a structure, its elements and a lattice constant. */
public final class NewCrystalWizard extends Wizard {
    private final Page page = new Page();

    private NewCrystalWizard() {
        setWindowTitle("New Crystal");
        addPage(page);
    }

    public static void open() {
        new WizardDialog(Ui.shell(), new NewCrystalWizard()).open();
    }

    @Override
    public boolean performFinish() {
        String name = NewFile.name(page.structure(), page.elements().orElseThrow()) + ".xtal";
        return Ui.attempt(name + " cannot be written", () -> Workspace.create(name, page.text()));
    }

    private static final class Page extends WizardPage {
        private Combo structure;
        private Text symbols;
        private Text constant;
        private Label guess;

        Page() {
            super("crystal", "A crystal of a common structure", null);
            setDescription("This writes an input file, in which you can then change anything.");
        }

        @Override
        public void createControl(Composite parent) {
            Composite form = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(2).applyTo(form);
            Widgets.label(form, "&Structure:");
            structure = Widgets.wide(new Combo(form, SWT.READ_ONLY));
            structure.setItems(
                    Arrays.stream(Prototype.values()).map(Prototype::word).toArray(String[]::new));
            structure.select(Prototype.ZINCBLENDE.ordinal());
            Widgets.label(form, "&Elements:");
            symbols = Widgets.wide(new Text(form, SWT.BORDER));
            symbols.setText("Ga As");
            Widgets.label(form, "&Lattice constant (Å):");
            constant = Widgets.wide(new Text(form, SWT.BORDER));
            constant.setText("5.653");
            Widgets.label(form, "");
            guess = Widgets.wide(new Label(form, SWT.NONE));
            Stream.of(structure, symbols, constant)
                    .forEach(field -> field.addListener(SWT.Modify, event -> validate()));
            setControl(form);
            validate();
        }

        Prototype structure() {
            return Prototype.values()[structure.getSelectionIndex()];
        }

        Optional<List<Element>> elements() {
            List<Optional<Element>> named = Arrays.stream(
                            symbols.getText().strip().split("[\\s,]+|(?<=[a-z])(?=[A-Z])"))
                    .map(Element::named)
                    .toList();
            return Optional.of(named.stream().flatMap(Optional::stream).toList())
                    .filter(found -> found.size() == named.size()
                            && found.size() == structure().species());
        }

        String text() {
            return NewFile.text(structure(), elements().orElseThrow(), Double.parseDouble(constant.getText()));
        }

        private void validate() {
            guess.setText(elements()
                    .map(found -> "These atoms touch at about "
                            + Decimals.fixed(1, NewFile.touchingConstant(structure(), found))
                            + " Å. Use a measured value.")
                    .orElse(""));
            String fault = elements().isEmpty()
                    ? "This structure takes "
                            + List.of(
                                            "one element, such as Cu.",
                                            "two elements, such as Ga As.",
                                            "three elements, such as Sr Ti O.")
                                    .get(structure().species() - 1)
                    : !constant.getText().strip().matches("\\d+\\.?\\d*")
                            ? "Write the lattice constant as a number with a decimal point, such as 5.43."
                            : null;
            Optional<Diagnostic> finding =
                    fault == null ? XtalFile.of(text()).diagnostics().stream().findFirst() : Optional.empty();
            setErrorMessage(
                    finding.filter(Diagnostic::isError).map(Diagnostic::message).orElse(fault));
            setMessage(finding.map(Diagnostic::message).orElse(null), WARNING);
            setPageComplete(getErrorMessage() == null);
        }
    }
}
