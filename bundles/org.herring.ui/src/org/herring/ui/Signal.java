package org.herring.ui;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Widget;

/**
 * A value that views follow. Any thread sets it; they hear of it on the display's.
 *
 * @param <T> an immutable type
 */
public final class Signal<T> {
    private final List<Consumer<T>> followers = new CopyOnWriteArrayList<>();
    private volatile T value;

    public Signal(T first) {
        value = first;
    }

    public T get() {
        return value;
    }

    public void set(T next) {
        value = next;
        Ui.later(() -> {
            // A value that has been overtaken is not worth drawing.
            if (value == next) {
                followers.forEach(follower -> follower.accept(next));
            }
        });
    }

    /** Gives a follower the value now, and each later one for as long as a widget lives. */
    public void follow(Widget owner, Consumer<T> follower) {
        followers.add(follower);
        owner.addDisposeListener(event -> followers.remove(follower));
        follower.accept(value);
    }
}
