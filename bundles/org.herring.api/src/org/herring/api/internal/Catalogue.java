package org.herring.api.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.herring.api.component.Component;
import org.herring.api.component.Kind;
import org.herring.api.component.Parameter;
import org.herring.api.component.Spelling;
import org.herring.api.result.Result.Plugin;

/** The components that the extension points offer, by kind and name. */
public final class Catalogue {
    private static final String API = "org.herring.api";

    /** A component with the name that input files use and the plug-in that brought it. */
    public record Entry(String name, Component<?> component, Plugin plugin) {
        public List<String> parameterNames() {
            return component.parameters().stream().map(Parameter::name).toList();
        }

        /** The parameter with this name, in any letter case. */
        public Optional<Parameter<?>> parameter(String key) {
            return Spelling.match(key, parameterNames())
                    .map(found -> component.parameters().get(parameterNames().indexOf(found)));
        }
    }

    /** Defers reading the registry until a component is first needed. */
    private static final class Installed {
        static final Catalogue CATALOGUE = new Catalogue(Installation.current());
    }

    private final Map<Kind<?>, Map<String, Entry>> entries = new HashMap<>();
    private final List<String> faults = new ArrayList<>();
    private final String version;

    private Catalogue(Installation installation) {
        version = installation.versionOf(API);
        for (Kind<?> kind : Kind.all()) {
            Map<String, Entry> named = new LinkedHashMap<>();
            for (IConfigurationElement element :
                    installation.registry().getConfigurationElementsFor(API, kind.plural())) {
                String bundle = element.getContributor().getName();
                add(named, kind, element, new Plugin(bundle, installation.versionOf(bundle)));
            }
            entries.put(kind, Collections.unmodifiableMap(named));
        }
    }

    public static Catalogue installed() {
        return Installed.CATALOGUE;
    }

    /** Herring's own version, which ends in the time of its build. */
    public String version() {
        return version;
    }

    /** The components of a kind by name, in the order of their declarations. */
    public Map<String, Entry> all(Kind<?> kind) {
        return entries.get(kind);
    }

    /** The component with this name, in any letter case. */
    public Optional<Entry> find(Kind<?> kind, String name) {
        return Spelling.match(name, all(kind).keySet()).map(all(kind)::get);
    }

    /** A message for each component that had to be left out. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    private void add(Map<String, Entry> named, Kind<?> kind, IConfigurationElement element, Plugin plugin) {
        String name = element.getAttribute("name");
        String leftOut = "The " + kind.noun() + " '" + name + "' of plug-in " + plugin.name() + " is left out: ";
        try {
            if (name == null || named.containsKey(name)) {
                faults.add(leftOut + "it needs a name that no other " + kind.noun() + " has.");
            } else if (element.createExecutableExtension("class") instanceof Component<?> component) {
                named.put(name, new Entry(name, component, plugin));
            } else {
                faults.add(leftOut + "its class must implement " + Component.class.getName() + ".");
            }
        } catch (CoreException | LinkageError e) {
            faults.add(leftOut + e.getMessage());
        }
    }
}
