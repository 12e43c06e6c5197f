package org.herring.api.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import java.util.zip.ZipException;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.spi.RegistryContributor;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.herring.api.component.Kind;
import org.herring.api.result.Result;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/**
 * A user's bundle, with a registry and a class loader of its own. It is loaded in this way in the IDE too, so it acts
 * alike everywhere, and comes and goes without a restart.
 */
public record UserPlugin(Path jar, Result.Plugin plugin, IExtensionRegistry registry) {
    /** What the name of its class loader begins with, by which a stack trace shows it. */
    private static final String LOADER = "plug-in ";

    private static final Pattern API_RANGE =
            Pattern.compile("org\\.herring\\.api[^,]*?;\\s*bundle-version=(?:\"([^\"]*)\"|([\\w.]+))");

    /**
     * Opens a bundle; none of its code runs yet.
     *
     * @throws IOException with the cause as a phrase, if it is none or does not fit this Herring
     */
    static UserPlugin open(Path jar, String apiVersion) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            Attributes headers = Optional.ofNullable(file.getManifest())
                    .orElseGet(Manifest::new)
                    .getMainAttributes();
            String name = Objects.toString(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "")
                    .split(";")[0]
                    .strip();
            if (!name.matches("\\w[\\w.-]*") || file.getEntry("plugin.xml") == null) {
                throw new IOException(
                        "it needs a plugin.xml, and a manifest with a Bundle-SymbolicName of letters, digits and dots");
            }
            Matcher range = API_RANGE.matcher(Objects.toString(headers.getValue(Constants.REQUIRE_BUNDLE), ""));
            Optional<VersionRange> wanted = range.find()
                    ? Optional.of(new VersionRange(range.group(range.group(1) == null ? 2 : 1)))
                    : Optional.empty();
            // No later Herring drops anything from the API, so only the lower end counts.
            if (wanted.isPresent() && wanted.get().getLeft().compareTo(Version.parseVersion(apiVersion)) > 0) {
                throw new IOException("it needs version " + wanted.get().getLeft() + " of Herring's API, and this is "
                        + apiVersion + ". Update Herring");
            }
            CRC32C checksum = new CRC32C();
            checksum.update(Files.readAllBytes(jar));
            Result.Plugin plugin = new Result.Plugin(
                    name,
                    Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION))
                            .toString(),
                    Long.toHexString(checksum.getValue()));
            try (InputStream declarations = file.getInputStream(file.getEntry("plugin.xml"))) {
                return new UserPlugin(jar, plugin, registry(jar, name, declarations));
            }
        } catch (ZipException e) {
            throw new IOException("it is not a jar file, or is damaged", e);
        } catch (IllegalArgumentException e) {
            throw new IOException("its manifest has a faulty version: " + e.getMessage(), e);
        }
    }

    /** The plug-in whose code was running when something was thrown, if any was. */
    public static Optional<String> blamedFor(Throwable failure) {
        return Arrays.stream(failure.getStackTrace())
                .map(StackTraceElement::getClassLoaderName)
                .filter(loader -> loader != null && loader.startsWith(LOADER))
                .findFirst()
                .map(loader -> loader.substring(LOADER.length()));
    }

    @SuppressWarnings("resource") // The loader lives as long as its classes.
    private static IExtensionRegistry registry(Path jar, String name, InputStream declarations) throws IOException {
        ClassLoader loader =
                new URLClassLoader(LOADER + name, new URL[] {jar.toUri().toURL()}, UserPlugin.class.getClassLoader());
        List<String> complaints = new ArrayList<>();
        Object key = new Object();
        IExtensionRegistry registry = RegistryFactory.createRegistry(
                new RegistryStrategy(null, null) {
                    @Override
                    public Object createExecutableExtension(
                            RegistryContributor contributor, String className, String bundle) throws CoreException {
                        try {
                            return loader.loadClass(className).getConstructor().newInstance();
                        } catch (ReflectiveOperationException | LinkageError e) {
                            throw new CoreException(Status.error("its class cannot be made: "
                                    + (e instanceof InvocationTargetException ? e.getCause() : e)));
                        }
                    }

                    @Override
                    public void log(IStatus status) {
                        Arrays.stream(status.getChildren()).forEach(child -> complaints.add(child.getMessage()));
                    }
                },
                key,
                null);
        String points = Kind.all().stream()
                .map(kind -> "<extension-point id=\"" + kind.plural() + "\" name=\"\"/>")
                .collect(Collectors.joining("", "<plugin>", "</plugin>"));
        registry.addContribution(
                new ByteArrayInputStream(points.getBytes(StandardCharsets.UTF_8)),
                ContributorFactorySimple.createContributor(Catalogue.API),
                false,
                "",
                null,
                key);
        if (!registry.addContribution(
                declarations, ContributorFactorySimple.createContributor(name), false, "plugin.xml", null, key)) {
            throw new IOException("its plugin.xml cannot be read: " + String.join(" ", complaints));
        }
        return registry;
    }
}
