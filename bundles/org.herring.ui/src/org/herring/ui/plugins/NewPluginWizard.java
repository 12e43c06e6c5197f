package org.herring.ui.plugins;

import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.herring.ui.Ui;
import org.herring.ui.Widgets;

/** Asks for the kind and the name of a new plug-in. */
public final class NewPluginWizard extends Wizard {
    private Combo kind;
    private Text name;

    private NewPluginWizard() {
        setWindowTitle("New Plug-in");
        addPage(new WizardPage("plugin", "A plug-in that works already", null) {
            @Override
            public void createControl(Composite parent) {
                setDescription("This writes and installs it. Run, in its class, installs it again and tries it.");
                Composite form = new Composite(parent, SWT.NONE);
                GridLayoutFactory.swtDefaults().numColumns(2).applyTo(form);
                Widgets.label(form, "&Kind:");
                kind = Widgets.wide(new Combo(form, SWT.READ_ONLY));
                Widgets.offer(kind, List.of("functional", "potential", "method", "analysis", "importer"));
                Widgets.label(form, "&Name in input files:");
                name = Widgets.wide(new Text(form, SWT.BORDER));
                name.setText("mine");
                name.addListener(
                        SWT.Modify, event -> setPageComplete(name.getText().matches("[A-Za-z]\\w*")));
                setControl(form);
            }
        });
    }

    public static void open() {
        new WizardDialog(Ui.shell(), new NewPluginWizard()).open();
    }

    @Override
    public boolean performFinish() {
        ((WizardPage) getStartingPage()).setMessage("Writing and compiling...");
        return Ui.attempt("The plug-in cannot be made", () -> PluginCommands.create(kind.getText(), name.getText()));
    }
}
