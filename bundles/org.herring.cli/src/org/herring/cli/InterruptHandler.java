package org.herring.cli;

import org.herring.runner.Execution;

/** Cancels a run on a cluster when the user interrupts this process, but not when the terminal goes away. */
final class InterruptHandler {
    private final Thread hook;

    InterruptHandler(Execution execution) {
        hook = new Thread(execution::cancel);
        Runtime.getRuntime().addShutdownHook(hook);
        dieAtOnceOnHangUp();
    }

    /** From now on an interruption cancels nothing. */
    void disarm() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and the process ends with it.
        }
    }

    /** Java runs its hooks on a hang-up too, and only a class outside its standard can change that. */
    private static void dieAtOnceOnHangUp() {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance("HUP"),
                            handler.getField("SIG_DFL").get(null));
        } catch (ReflectiveOperationException noSuchSignal) {
            // Windows has no hang-up.
        }
    }
}
