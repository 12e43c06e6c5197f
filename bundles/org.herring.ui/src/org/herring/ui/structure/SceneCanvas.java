package org.herring.ui.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.formats.chart.Legend;
import org.herring.ui.Palette;
import org.herring.ui.Signal;

/** A scene in parallel projection, the far things first. Dragging turns it, and all that share its rotation. */
public final class SceneCanvas extends Canvas {
    private static final double RADIANS_PER_PIXEL = 0.01;
    private static final int LEAST_LABELLED_RADIUS = 9;

    private record Stroke(double depth, Runnable draw) {}

    private final Signal<Matrix3> rotation;
    private Scene scene = Scene.EMPTY;
    private double zoom = 1;
    private Optional<Point> grabbed = Optional.empty();

    SceneCanvas(Composite parent, Signal<Matrix3> rotation) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.rotation = rotation;
        rotation.follow(this, turned -> redraw());
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseDown, event -> grabbed = Optional.of(new Point(event.x, event.y)));
        addListener(SWT.MouseWheel, event -> {
            zoom = Math.clamp(zoom * (event.count > 0 ? 1.25 : 0.8), 1, 8);
            redraw();
        });
        addListener(SWT.MouseUp, event -> grabbed = Optional.empty());
        addListener(
                SWT.MouseMove,
                event -> grabbed.ifPresent(from -> {
                    rotation.set(turn(RADIANS_PER_PIXEL * (event.x - from.x), RADIANS_PER_PIXEL * (event.y - from.y))
                            .times(rotation.get()));
                    grabbed = Optional.of(new Point(event.x, event.y));
                }));
    }

    /** A turn about the screen's vertical axis, and then about its horizontal one. */
    static Matrix3 turn(double sideways, double down) {
        Matrix3 aboutY = new Matrix3(
                new Vector3(Math.cos(sideways), 0, Math.sin(sideways)),
                new Vector3(0, 1, 0),
                new Vector3(-Math.sin(sideways), 0, Math.cos(sideways)));
        return new Matrix3(
                        new Vector3(1, 0, 0),
                        new Vector3(0, Math.cos(down), -Math.sin(down)),
                        new Vector3(0, Math.sin(down), Math.cos(down)))
                .times(aboutY);
    }

    public Scene scene() {
        return scene;
    }

    void show(Scene shown) {
        scene = shown;
        redraw();
    }

    private void paint(GC gc) {
        Palette palette = Palette.current();
        gc.setBackground(palette.paper());
        gc.fillRectangle(getClientArea());
        gc.setAntialias(SWT.ON);
        List<Vector3> frame = scene.lines().stream()
                .filter(line -> line.role() == Scene.Role.EDGE)
                .flatMap(line -> Stream.of(line.from(), line.to()))
                .toList();
        Vector3 middle = frame.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / Math.max(frame.size(), 1));
        double size = DoubleStream.concat(
                        frame.stream()
                                .mapToDouble(corner -> corner.minus(middle).length()),
                        scene.balls().stream()
                                .mapToDouble(ball -> ball.centre().minus(middle).length() + ball.radius()))
                .max()
                .orElse(1);
        double scale = zoom
                * Math.max(
                        Math.min(getSize().x, getSize().y) / 2.0
                                - gc.getFontMetrics().getHeight(),
                        1)
                / size;
        UnaryOperator<Vector3> onScreen = point -> {
            Vector3 turned = rotation.get().times(point.minus(middle)).times(scale);
            return new Vector3(getSize().x / 2.0 + turned.x(), getSize().y / 2.0 - turned.y(), turned.z());
        };
        List<Stroke> strokes = new ArrayList<>();
        for (Scene.Line line : scene.lines()) {
            Vector3 from = onScreen.apply(line.from());
            Vector3 to = onScreen.apply(line.to());
            // A bond ends in both its balls, so it is drawn before the farther one.
            strokes.add(new Stroke(Math.min(from.z(), to.z()) - 0.01, () -> {
                gc.setLineWidth(line.role() == Scene.Role.EDGE ? 1 : 3);
                gc.setForeground(
                        line.role() == Scene.Role.PATH
                                ? palette.of(Legend.colour(1))
                                : line.role() == Scene.Role.EDGE && from.z() + to.z() > 0
                                        ? palette.ink()
                                        : palette.faint());
                gc.drawLine((int) from.x(), (int) from.y(), (int) to.x(), (int) to.y());
            }));
        }
        for (Scene.Ball ball : scene.balls()) {
            Vector3 centre = onScreen.apply(ball.centre());
            strokes.add(new Stroke(
                    ball.radius() == 0 ? Double.MAX_VALUE : centre.z(),
                    () -> paintBall(gc, palette, ball, centre, (int) (scale * ball.radius()))));
        }
        strokes.stream()
                .sorted(Comparator.comparingDouble(Stroke::depth))
                .forEach(stroke -> stroke.draw().run());
        paintKey(gc, palette, scale);
    }

    /** Names the atoms that are too small for their labels. */
    private void paintKey(GC gc, Palette palette, double scale) {
        int line = gc.getFontMetrics().getHeight();
        Set<String> named = new HashSet<>();
        for (Scene.Ball ball : scene.balls()) {
            if (ball.radius() > 0 && scale * ball.radius() < LEAST_LABELLED_RADIUS && named.add(ball.label())) {
                paintBall(
                        gc,
                        palette,
                        new Scene.Ball(ball.centre(), 0, ball.colour(), ""),
                        new Vector3(line, line * named.size(), 0),
                        line / 3);
                gc.drawString(ball.label(), 5 * line / 3, line * named.size() - line / 2, true);
            }
        }
    }

    private static void paintBall(GC gc, Palette palette, Scene.Ball ball, Vector3 centre, int pixels) {
        int radius = Math.max(pixels, 4);
        int x = (int) centre.x();
        int y = (int) centre.y();
        Color colour = palette.of(Legend.colour(ball.colour()));
        gc.setBackground(colour);
        gc.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
        gc.setLineWidth(1);
        gc.setForeground(palette.ink());
        gc.drawOval(x - radius, y - radius, 2 * radius, 2 * radius);
        Point extent = gc.stringExtent(ball.label());
        if (ball.radius() == 0) {
            gc.drawString(ball.label(), x + radius + 1, y - extent.y, true);
        } else if (radius >= LEAST_LABELLED_RADIUS) {
            gc.setForeground(palette.paper());
            gc.drawString(ball.label(), x - extent.x / 2, y - extent.y / 2, true);
        }
    }
}
