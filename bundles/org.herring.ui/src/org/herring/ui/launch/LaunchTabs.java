package org.herring.ui.launch;

import java.io.IOException;
import java.util.stream.Stream;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.herring.runner.Runner;
import org.herring.ui.Ui;
import org.herring.ui.Widgets;
import org.herring.ui.editor.Document;

/** The launch dialog's one page: the file, the calculation, the overrides, the threads and the cluster. */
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
        private Button onSlurm;
        private Text partition;
        private Text account;
        private Text time;
        private Text memory;

        @Override
        public String getName() {
            return "Calculation";
        }

        @Override
        public void createControl(Composite parent) {
            Composite form = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(2).applyTo(form);
            file = field(form, "&File:", "");
            Widgets.label(form, "Ca&lculation:");
            calculation = Widgets.wide(new Combo(form, SWT.DROP_DOWN));
            Widgets.label(form, "&Overrides of lets:");
            overrides = Widgets.filling(new Text(form, SWT.BORDER | SWT.MULTI));
            ((GridData) overrides.getLayoutData()).minimumHeight = 2 * overrides.getLineHeight() + 8;
            overrides.setToolTipText("One on each line, such as  a = 5.5 angstrom");
            Widgets.label(form, "&Threads:");
            Composite row = new Composite(form, SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
            threads = new Spinner(row, SWT.BORDER);
            threads.setMaximum(Runner.MOST_THREADS);
            Widgets.label(row, "0 means all cores, or one for each Slurm task.");
            useCache = check(form, "Use cached &potentials");
            onSlurm = check(form, "Run on &Slurm, with a task for each calculation or point of a study");
            Composite cluster = new Composite(form, SWT.NONE);
            GridDataFactory.fillDefaults().span(2, 1).indent(24, 0).applyTo(cluster);
            GridLayoutFactory.fillDefaults().numColumns(4).applyTo(cluster);
            partition = field(cluster, "Partition:", "the default");
            account = field(cluster, "Account:", "the default");
            time = field(cluster, "Time:", "such as 1:30:00");
            memory = field(cluster, "Memory:", "such as 4G");
            Stream.of(calculation, overrides, threads)
                    .forEach(field -> field.addListener(SWT.Modify, event -> changed()));
            calculation.addListener(SWT.FocusIn, event -> offerCalculations(calculation.getText()));
            setControl(form);
        }

        private Text field(Composite parent, String label, String hint) {
            Widgets.label(parent, label);
            Text field = Widgets.wide(new Text(parent, SWT.BORDER));
            field.setMessage(hint);
            field.addListener(SWT.Modify, event -> changed());
            return field;
        }

        private Button check(Composite form, String label) {
            Button box = Widgets.checkBox(form, label, this::changed);
            GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
            return box;
        }

        private void changed() {
            Stream.of(partition, account, time, memory).forEach(field -> field.setEnabled(onSlurm.getSelection()));
            updateLaunchConfigurationDialog();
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
                onSlurm.setSelection(settings.cluster().isUsed());
                partition.setText(settings.cluster().partition());
                account.setText(settings.cluster().account());
                time.setText(settings.cluster().time());
                memory.setText(settings.cluster().memory());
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
                    useCache.getSelection(),
                    new LaunchSettings.Cluster(
                            onSlurm.getSelection(),
                            partition.getText(),
                            account.getText(),
                            time.getText(),
                            memory.getText()));
        }
    }
}
