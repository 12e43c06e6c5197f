package org.herring.cli;

/** The entry point, on a plain class path. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(Herring.execute(System.out, System.err, arguments));
    }
}
