package org.clockface.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.plugins.internal.Messages;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** Installs the jars of the product's and the user's {@code dropins} folder, for as long as this process runs. */
public final class Dropins {
    private static final String USER_FOLDER_PROPERTY = "clockface.dropins";
    private static final List<Bundle> INSTALLED = new ArrayList<>();

    private Dropins() {}

    /** Returns a sentence for each jar that cannot be used. The others work all the same. */
    public static synchronized List<String> install() {
        BundleContext framework = Platform.getBundle("org.eclipse.osgi").getBundleContext();
        List<String> problems = new ArrayList<>();
        Map<Bundle, Path> found = new LinkedHashMap<>();
        for (Path jar : folders().stream()
                .flatMap(folder -> jars(folder, problems).stream())
                .toList()) {
            try {
                found.put(framework.installBundle("reference:file:" + jar), jar);
            } catch (BundleException e) {
                problems.add(unusable(jar, e.getCause() == null ? e : e.getCause()));
            }
        }
        if (!found.isEmpty()) {
            framework.getBundle().adapt(FrameworkWiring.class).resolveBundles(found.keySet());
        }
        found.forEach((bundle, jar) -> start(bundle, jar).ifPresentOrElse(problems::add, () -> INSTALLED.add(bundle)));
        return problems;
    }

    /** The name and version of each that is in use. */
    public static synchronized List<String> installed() {
        return INSTALLED.stream()
                .map(bundle -> bundle.getSymbolicName() + " " + bundle.getVersion())
                .toList();
    }

    /** The user's own comes last. */
    public static List<Path> folders() {

        return Stream.concat(
                        Stream.of(Release.folder().resolve("dropins")),
                        Stream.ofNullable(System.getProperty(USER_FOLDER_PROPERTY))
                                .map(Path::of))
                .map(folder -> folder.toAbsolutePath().normalize())
                .distinct()
                .toList();
    }

    private static List<Path> jars(Path folder, List<String> problems) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            problems.add(InputException.cannot("read", folder, e).getMessage());
            return List.of();
        }
    }

    /** Starting is what tells why a bundle does not resolve. One that fails leaves, with its extensions. */
    private static Optional<String> start(Bundle bundle, Path jar) {
        try {
            if (bundle.getSymbolicName() == null) {
                throw new BundleException(Messages.ItsManifestHasNoBundle);
            }
            if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
            }
            return Optional.empty();
        } catch (BundleException e) {
            try {
                bundle.uninstall();
            } catch (BundleException again) {
                e.addSuppressed(again);
            }
            return Optional.of(unusable(jar, e.getCause() == null ? e : e.getCause()));
        }
    }

    private static String unusable(Path jar, Throwable cause) {
        return Texts.format(
                Messages.PlugInIsNotUsed,
                jar,
                Objects.toString(cause.getMessage(), cause.toString()).strip().replaceAll("\\s+", " "));
    }
}
