package org.herring.api.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/**
 * The extension registry, and the version of each bundle in it. The IDE has Equinox's. The command line, which starts
 * a second sooner on a plain class path, builds one from the same {@code plugin.xml} files.
 */
record Installation(IExtensionRegistry registry, Map<String, String> versions) {
    private static final String PLUGIN_XML = "plugin.xml";

    static Installation current() {
        Bundle api = FrameworkUtil.getBundle(Installation.class);
        try {
            return api == null ? onClassPath() : inEquinox(api);
        } catch (IOException e) {
            throw new UncheckedIOException("Herring's plug-ins cannot be read", e);
        }
    }

    String versionOf(String bundle) {
        return versions.getOrDefault(bundle, "unknown");
    }

    private static Installation inEquinox(Bundle api) {
        Map<String, String> versions = new HashMap<>();
        for (Bundle bundle : api.getBundleContext().getBundles()) {
            versions.put(bundle.getSymbolicName(), bundle.getVersion().toString());
        }
        return new Installation(RegistryFactory.getRegistry(), versions);
    }

    private static Installation onClassPath() throws IOException {
        Object key = new Object();
        IExtensionRegistry registry = RegistryFactory.createRegistry(new RegistryStrategy(null, null), key, null);
        Map<String, String> versions = new HashMap<>();
        for (URL url : Collections.list(Installation.class.getClassLoader().getResources(PLUGIN_XML))) {
            Attributes headers = manifestBeside(url);
            String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
            String bundle = name == null ? null : name.split(";")[0].strip();
            if (bundle != null && !bundle.startsWith("org.eclipse.") && !versions.containsKey(bundle)) {
                versions.put(bundle, headers.getValue(Constants.BUNDLE_VERSION));
                try (InputStream in = url.openStream()) {
                    registry.addContribution(
                            in, ContributorFactorySimple.createContributor(bundle), false, bundle, null, key);
                }
            }
        }
        return new Installation(registry, versions);
    }

    private static Attributes manifestBeside(URL pluginXml) throws IOException {
        String address = pluginXml.toString();
        URI manifest = URI.create(address.substring(0, address.length() - PLUGIN_XML.length()) + JarFile.MANIFEST_NAME);
        try (InputStream in = manifest.toURL().openStream()) {
            return new Manifest(in).getMainAttributes();
        }
    }
}
