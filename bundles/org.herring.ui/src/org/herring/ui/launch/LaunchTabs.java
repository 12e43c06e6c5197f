package org.herring.ui.launch;

import java.io.IOException;
import java.util.stream.Stream;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.herring.runner.Runner;
import org.herring.ui.Ui;
import org.herring.ui.Widgets;
import org.herring.ui.editor.Document;

/** The launch dialog's one page: the file, the calculation, the overrides and the threads. */
public final class LaunchTabs extends AbstractLaunchConfigurationTabGroup {
    private static final String ALL = "(all)";

    @Override
    public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
        setTabs(new Tab());
    }

    private static final class Tab extends AbstractLaunchConfigurationTab {
        private Text file;
        private Combo calculation;
        private Text overrides;
        private Spinner threads;
        private Button useCache;

        @Override
        public String getName() {
            return "Calculation";
        }

        @Override
        public void createControl(Composite parent) {
            Composite form = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().applyTo(form);
            Widgets.label(form, "&File:");
            file = Widgets.wide(new Text(form, SWT.BORDER));
            Widgets.label(form, "Ca&lculation:");
            calculation = Widgets.wide(new Combo(form, SWT.DROP_DOWN));
            Widgets.label(form, "&Overrides of lets, one on each line, such as  a = 5.5 angstrom");
            overrides = Widgets.filling(new Text(form, SWT.BORDER | SWT.MULTI));
            Widgets.label(form, "&Threads (0 for all cores):");
            threads = new Spinner(form, SWT.BORDER);
            threads.setMaximum(Runner.MOST_THREADS);
            useCache = Ui.onSelection(new Button(form, SWT.CHECK), this::updateLaunchConfigurationDialog);
            useCache.setText("Use cached &potentials");
            Stream.of(file, calculation, overrides, threads)
                    .forEach(field -> field.addListener(SWT.Modify, event -> updateLaunchConfigurationDialog()));
            calculation.addListener(SWT.FocusIn, event -> offerCalculations(calculation.getText()));
            setControl(form);
        }

        @Override
        public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
            LaunchSettings.of(Document.active()
                            .map(document -> document.file().getLocation().toOSString())
                            .orElse(""))
                    .storeIn(configuration);
        }

        @Override
        public void initializeFrom(ILaunchConfiguration configuration) {
            Ui.attempt(configuration.getName() + " cannot be read", () -> {
                LaunchSettings settings = LaunchSettings.of(configuration);
                file.setText(settings.file());
                overrides.setText(String.join("\n", settings.overrides()));
                threads.setSelection(settings.threads());
                useCache.setSelection(settings.useCache());
                offerCalculations(settings.calculation().isEmpty() ? ALL : settings.calculation());
            });
        }

        @Override
        public void performApply(ILaunchConfigurationWorkingCopy configuration) {
            settings().storeIn(configuration);
        }

        @Override
        public boolean isValid(ILaunchConfiguration configuration) {
            try {
                settings().request();
                setErrorMessage(null);
            } catch (IOException e) {
                setErrorMessage(e.getMessage());
            }
            return getErrorMessage() == null;
        }

        private void offerCalculations(String chosen) {
            calculation.setItems(ALL);
            try {
                LaunchSettings.of(file.getText()).read().tasks().forEach(task -> calculation.add(task.name()));
            } catch (IOException e) {
                setErrorMessage(e.getMessage());
            }
            calculation.setText(chosen);
        }

        private LaunchSettings settings() {
            return new LaunchSettings(
                    file.getText(),
                    calculation.getText().replace(ALL, "").strip(),
                    overrides
                            .getText()
                            .lines()
                            .map(String::strip)
                            .filter(line -> !line.isEmpty())
                            .toList(),
                    threads.getSelection(),
                    useCache.getSelection());
        }
    }
}
