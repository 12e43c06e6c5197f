package org.herring.ui.structure;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.Symmetry;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.crystal.zone.KPath;
import org.herring.crystal.zone.Periodicity;
import org.herring.language.meaning.XtalFile;
import org.herring.ui.Signal;
import org.herring.ui.Ui;
import org.herring.ui.View;
import org.herring.ui.Widgets;
import org.herring.ui.editor.OpenInputs;

/** The cell and the zone of the crystal in the editor. While the text has an error, the last picture stays. */
public final class CrystalView extends View {
    public static final String ID = Ui.ID + ".crystal";

    private record Picture(Scene cell, Scene zone, String caption) {}

    /** Finding the symmetry of a large cell takes too long for the display's thread. */
    private final ExecutorService painter =
            Executors.newSingleThreadExecutor(Thread.ofPlatform().daemon().factory());

    private final Signal<Picture> picture =
            new Signal<>(new Picture(Scene.EMPTY, Scene.EMPTY, "The crystal in the editor shows here."));
    private Combo name;
    private Future<?> pending = CompletableFuture.completedFuture(null);

    @Override
    protected void fill(Composite parent) {
        Composite bar = Widgets.bar(parent);
        name = Ui.onSelection(new Combo(bar, SWT.READ_ONLY), this::update);
        Widgets.label(bar, "Drag to turn the cell and its zone. The wheel zooms.");
        Label caption = Widgets.message(parent);
        SashForm sides = Widgets.filling(new SashForm(parent, SWT.HORIZONTAL));
        // z points up, x towards the viewer and y to the right.
        Signal<Matrix3> rotation = new Signal<>(SceneCanvas.turn(-0.55, 0.2)
                .times(new Matrix3(new Vector3(0, 1, 0), new Vector3(0, 0, 1), new Vector3(1, 0, 0))));
        SceneCanvas cell = new SceneCanvas(sides, rotation);
        SceneCanvas zone = new SceneCanvas(sides, rotation);
        picture.follow(parent, shown -> {
            cell.show(shown.cell());
            zone.show(shown.zone());
            Widgets.say(caption, shown.caption(), false);
        });
        OpenInputs.CURRENT.follow(parent, input -> update());
    }

    @Override
    public void dispose() {
        painter.shutdownNow();
        super.dispose();
    }

    private void update() {
        pending.cancel(false);
        Optional<XtalFile> file = OpenInputs.CURRENT
                .get()
                .map(OpenInputs.Input::content)
                .filter(content -> !content.crystals().isEmpty());
        if (file.isEmpty()) {
            Picture last = picture.get();
            picture.set(new Picture(
                    last.cell(),
                    last.zone(),
                    last.cell().equals(Scene.EMPTY)
                            ? last.caption()
                            : "The editor has no sound crystal. This is the last one that it had."));
            return;
        }
        Widgets.offer(name, List.copyOf(file.get().structures().keySet()));
        Crystal crystal = file.get().structures().get(name.getText());
        pending = painter.submit(() -> picture.set(pictureOf(file.get(), crystal)));
    }

    private static Picture pictureOf(XtalFile file, Crystal crystal) {

        Symmetry symmetry = Symmetry.of(crystal);
        BrillouinZone zone = new BrillouinZone(symmetry.idealLattice());
        KPath path = file.paths(crystal).stream()
                .findFirst()
                .orElseGet(() -> zone.defaultPath(symmetry.laueGroup(), Periodicity.of(crystal)));
        return new Picture(
                Scene.ofCell(crystal),
                Scene.ofZone(zone, path),
                "Atoms: " + crystal.atoms().size() + ". Volume: "
                        + Decimals.fixed(
                                2,
                                Unit.ANGSTROM
                                        .power(3)
                                        .fromAtomic(crystal.lattice().volume())) + " Å³. Space group: "
                        + symmetry.name() + ". Lattice: " + symmetry.bravaisVariant() + "."
                        + symmetry.nearMiss().map(note -> "\n" + note).orElse(""));
    }
}
