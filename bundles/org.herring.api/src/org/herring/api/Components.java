package org.herring.api;

import java.util.Map;
import java.util.Optional;
import org.herring.api.component.Component;
import org.herring.api.component.Value;
import org.herring.api.internal.Binder;
import org.herring.api.internal.Catalogue;
import org.herring.api.internal.Finding;
import org.herring.crystal.Crystal;

/** For a plug-in's own tests. */
public final class Components {
    private Components() {}

    /**
     * What a component makes from some settings, checked and with defaults filled in as for an input file.
     *
     * @throws InputException if it refuses them
     */
    public static <T> T create(Component<T> component, Crystal crystal, Map<String, Value> settings) {
        Binder binder = new Binder(Catalogue.installed(), Optional.of(crystal));
        return binder.bind(component, new Value.Block("", settings))
                .orElseThrow(() -> binder.findings().stream()
                        .filter(Finding::isError)
                        .findFirst()
                        .orElseThrow()
                        .fault());
    }
}
