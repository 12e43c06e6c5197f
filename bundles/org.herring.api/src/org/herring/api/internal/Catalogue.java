package org.herring.api.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.herring.api.component.Component;
import org.herring.api.component.Kind;
import org.herring.api.component.Parameter;
import org.herring.api.component.Spelling;
import org.herring.api.result.Result.Plugin;

/**
 * The components that the extension points offer, by kind and name: Herring's own, and then those of the user's
 * plug-ins.
 */
public final class Catalogue {
    static final String API = "org.herring.api";

    /** A component with the name that input files use and the plug-in that brought it. */
    public record Entry(String name, Component<?> component, Plugin plugin) {
        public boolean isBuiltIn() {
            return plugin.build() == null;
        }

        /** Whether a user's plug-in may take this name. */
        public boolean yieldsItsName(Kind<?> kind) {
            return isBuiltIn() && !ReservedNames.contains(kind, name);
        }

        public List<String> parameterNames() {
            return component.parameters().stream().map(Parameter::name).toList();
        }

        /** The parameter with this name, in any letter case. */
        public Optional<Parameter<?>> parameter(String key) {
            return Spelling.match(key, parameterNames())
                    .map(found -> component.parameters().get(parameterNames().indexOf(found)));
        }
    }

    /** Why a jar of the user's, or a part of it, is left out. */
    public record Fault(Path jar, String message) {}

    private static Installation installation;
    private static Catalogue current;
    private static List<String> stamp;

    private final Map<Kind<?>, Map<String, Entry>> entries = new HashMap<>();
    private final List<Fault> faults = new ArrayList<>();
    private final List<UserPlugin> userPlugins = new ArrayList<>();

    private Catalogue(List<Path> jars) {
        Kind.all().forEach(kind -> entries.put(kind, new LinkedHashMap<>()));
        addAll(
                installation.registry(),
                bundle -> new Plugin(bundle, installation.versionOf(bundle), null),
                Path.of(""));
        for (Path jar : jars) {
            try {
                UserPlugin opened = UserPlugin.open(jar, version());
                userPlugins.add(opened);
                if (addAll(opened.registry(), bundle -> opened.plugin(), jar) == 0) {
                    throw new IOException("its plugin.xml declares no component at any of Herring's extension points");
                }
            } catch (IOException e) {
                faults.add(
                        new Fault(jar, "The plug-in " + jar.getFileName() + " is left out: " + e.getMessage() + "."));
            }
        }
    }

    /** The catalogue as the user's folder of plug-ins now makes it. */
    public static synchronized Catalogue installed() {
        List<Path> jars = userJars();
        List<String> now = jars.stream()
                .map(jar ->
                        jar + " " + jar.toFile().length() + " " + jar.toFile().lastModified())
                .toList();
        if (!now.equals(stamp)) {
            current = with(jars);
            stamp = now;
        }
        return current;
    }

    /** The catalogue as it would be with just these jars of the user's. */
    public static synchronized Catalogue with(List<Path> jars) {
        installation = installation == null ? Installation.current() : installation;
        return new Catalogue(jars);
    }

    /** The folder of the user's plug-ins, which the launcher names. */
    public static Optional<Path> userFolder() {
        return Optional.ofNullable(System.getProperty("herring.plugins")).map(Path::of);
    }

    public static List<Path> userJars() {
        return userFolder().map(folder -> folder.toFile().listFiles((parent, name) -> name.endsWith(".jar"))).stream()
                .flatMap(Arrays::stream)
                .map(File::toPath)
                .sorted()
                .toList();
    }

    /** Herring's own version, which ends in the time of its build. */
    public String version() {
        return installation.versionOf(API);
    }

    /** The components of a kind by name, in the order of their declarations. */
    public Map<String, Entry> all(Kind<?> kind) {
        return Collections.unmodifiableMap(entries.get(kind));
    }

    /** The component with this name, in any letter case. */
    public Optional<Entry> find(Kind<?> kind, String name) {
        return Spelling.match(name, all(kind).keySet()).map(all(kind)::get);
    }

    public List<UserPlugin> userPlugins() {
        return List.copyOf(userPlugins);
    }

    /** The components of a plug-in, each as its kind and its name. */
    public List<String> componentsOf(Plugin plugin) {
        return Kind.all().stream()
                .flatMap(kind -> all(kind).values().stream()
                        .filter(entry -> entry.plugin().equals(plugin))
                        .map(entry -> kind.noun() + " " + entry.name()))
                .toList();
    }

    public List<Fault> faults() {
        return List.copyOf(faults);
    }

    private int addAll(IExtensionRegistry registry, Function<String, Plugin> pluginOf, Path jar) {
        int declared = 0;
        for (Kind<?> kind : Kind.all()) {
            for (IConfigurationElement element : registry.getConfigurationElementsFor(API, kind.plural())) {
                Plugin plugin = pluginOf.apply(element.getContributor().getName());
                add(kind, element, plugin)
                        .ifPresent(cause -> faults.add(new Fault(
                                jar,
                                "The " + kind.noun() + " '" + element.getAttribute("name") + "' of plug-in "
                                        + plugin.name() + " is left out: " + cause + ".")));
                declared++;
            }
        }
        return declared;
    }

    /** Adds a component, or says why not. Its declarations are tried here, so that the editor can rely on them. */
    private Optional<String> add(Kind<?> kind, IConfigurationElement element, Plugin plugin) {
        String name = element.getAttribute("name");
        if (name == null || !name.matches("[A-Za-z]\\w*")) {
            return Optional.of("it needs a name of letters and digits");
        }
        Optional<Entry> earlier = find(kind, name);
        if (earlier.isPresent() && !(plugin.build() != null && earlier.get().yieldsItsName(kind))) {
            return Optional.of(
                    "the name is in use already, by " + earlier.get().plugin().name() + ". Choose another");
        }
        try {
            if (!(element.createExecutableExtension("class") instanceof Component<?> component)) {
                return Optional.of("its class must implement " + Component.class.getName());
            }
            Objects.requireNonNull(component.description(), "its description is null");
            component.parameters().forEach(parameter -> parameter.type().description());
            earlier.ifPresent(builtIn -> entries.get(kind).remove(builtIn.name()));
            entries.get(kind).put(name, new Entry(name, component, plugin));
            return Optional.empty();
        } catch (CoreException e) {
            return Optional.of(e.getMessage());
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            return Optional.of(e.toString());
        }
    }
}
