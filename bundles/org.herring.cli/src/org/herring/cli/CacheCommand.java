package org.herring.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.herring.crystal.Decimals;
import org.herring.formats.TextFiles;
import org.herring.runner.Cache;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code herring cache}. */
@Command(
        name = "cache",
        description = "Shows the place, size and limit of the cache of potentials, or clears it. "
                + Cache.LIMIT_VARIABLE + " sets the limit.")
final class CacheCommand implements Callable<Integer> {
    @ParentCommand
    Herring herring;

    @Parameters(paramLabel = "clear", arity = "0..1", description = "Removes every entry.")
    String action;

    @Override
    public Integer call() {
        if (action != null && !action.equals("clear")) {
            throw new UsageException(
                    "There is no action '" + action + "'. Write: herring cache, or: herring cache clear");
        }
        try {
            Cache cache = Cache.ofUser();
            if (action != null) {
                cache.clear();
            }
            Cache.Usage usage = cache.usage();
            herring.out()
                    .println(cache.folder().map(Path::toString).orElse("No folder") + ": " + usage.entries()
                            + (usage.entries() == 1 ? " entry, " : " entries, ")
                            + Decimals.fixed(1, usage.bytes() / (double) (1 << 20)) + " MB of at most "
                            + (cache.limitBytes() >> 20) + " MB");
            return Herring.DONE;
        } catch (IOException e) {
            return new RunConsole(herring, false).failure("The cache cannot be used: " + TextFiles.reason(e));
        }
    }
}
