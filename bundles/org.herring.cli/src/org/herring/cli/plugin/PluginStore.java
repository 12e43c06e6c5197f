package org.herring.cli.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.herring.api.component.Spelling;
import org.herring.api.internal.Catalogue;
import org.herring.api.internal.UserPlugin;
import org.herring.api.result.Result;
import org.herring.formats.TextFiles;

/** The user's installed plug-ins: one jar for each, named after its bundle. */
public final class PluginStore {
    private PluginStore() {}

    /**
     * Installs a jar, in place of any of the same bundle, unless some part of it would be left out. Returns what it
     * brings.
     */
    public static String install(Path jar) throws IOException {
        Catalogue alone = Catalogue.with(List.of(jar));
        refuseFaults(alone, jar);
        Result.Plugin plugin = alone.userPlugins().getFirst().plugin();
        Path folder = Catalogue.userFolder().orElseThrow();
        Path target = folder.resolve(plugin.name() + ".jar");
        refuseFaults(
                Catalogue.with(Stream.concat(
                                Catalogue.userJars().stream().filter(other -> !other.equals(target)), Stream.of(jar))
                        .toList()),
                jar);
        Catalogue before = Catalogue.installed();
        List<String> lost = before.userPlugins().stream()
                .filter(earlier -> earlier.jar().equals(target))
                .flatMap(earlier -> before.componentsOf(earlier.plugin()).stream())
                .filter(component -> !alone.componentsOf(plugin).contains(component))
                .toList();
        Files.createDirectories(folder);
        TextFiles.write(target, Files.readAllBytes(jar));
        return line(alone, plugin)
                + (lost.isEmpty()
                        ? ""
                        : "\nIt replaces a plug-in of the same name, which had: " + String.join(", ", lost));
    }

    /** A line for each plug-in, and for each fault. */
    public static List<String> list() {
        Catalogue catalogue = Catalogue.installed();
        return Stream.concat(
                        catalogue.userPlugins().stream().map(each -> line(catalogue, each.plugin())),
                        catalogue.faults().stream().map(Catalogue.Fault::message))
                .toList();
    }

    /** Removes a plug-in by the name of its bundle, of its jar or of one of its components. Returns the jar's name. */
    public static String remove(String name) throws IOException {
        Catalogue catalogue = Catalogue.installed();
        Map<String, Path> known = new LinkedHashMap<>();
        Catalogue.userJars()
                .forEach(jar -> known.put(jar.getFileName().toString().replaceFirst("\\.jar$", ""), jar));
        for (UserPlugin each : catalogue.userPlugins()) {
            known.putIfAbsent(each.plugin().name(), each.jar());
            catalogue
                    .componentsOf(each.plugin())
                    .forEach(component -> known.putIfAbsent(component.replaceFirst(".* ", ""), each.jar()));
        }
        Path jar = Spelling.match(name.replaceFirst("\\.jar$", ""), known.keySet())
                .map(known::get)
                .orElseThrow(() -> new IOException(Spelling.unknown("installed plug-in", name, known.keySet())));
        Files.delete(jar);
        return jar.getFileName().toString();
    }

    private static void refuseFaults(Catalogue catalogue, Path jar) throws IOException {
        List<String> messages = catalogue.faults().stream()
                .filter(fault -> fault.jar().equals(jar))
                .map(Catalogue.Fault::message)
                .toList();
        if (!messages.isEmpty()) {
            throw new IOException(String.join(" ", messages) + " Nothing was installed.");
        }
    }

    private static String line(Catalogue catalogue, Result.Plugin plugin) {
        return plugin.name() + " " + plugin.version() + " (build " + plugin.build() + "): "
                + String.join(", ", catalogue.componentsOf(plugin));
    }
}
