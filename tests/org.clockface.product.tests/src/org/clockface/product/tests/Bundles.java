package org.clockface.product.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the manifests of the product's own bundles say. Names are given without "org.clockface.". */
final class Bundles {
    private static final String PREFIX = "org.clockface.";

    private final Map<String, Map<String, String>> headers = new TreeMap<>();

    Bundles(Product product) throws IOException {
        for (Path file : Product.matching(product.folder().resolve("plugins"), PREFIX + "*.jar")) {
            try (JarFile jar = new JarFile(file.toFile())) {
                headers.put(
                        file.getFileName().toString().split("_")[0].substring(PREFIX.length()),
                        jar.getManifest().getMainAttributes().entrySet().stream()
                                .collect(Collectors.toMap(each -> each.getKey().toString(), each -> each.getValue()
                                        .toString())));
            }
        }
    }

    Set<String> names() {
        return headers.keySet();
    }

    private Stream<String> clauses(String bundle, String header) {
        return Pattern.compile("([^,\"]|\"[^\"]*\")+")
                .matcher(headers.getOrDefault(bundle, Map.of()).getOrDefault(header, ""))
                .results()
                .map(clause -> clause.group().strip());
    }

    /** The bundles and packages that it needs, directly or through another of ours. */
    Set<String> needs(String bundle) {
        Set<String> all = new TreeSet<>();
        Stream.of("Require-Bundle", "Import-Package", "Fragment-Host")
                .flatMap(header -> clauses(bundle, header))
                .map(clause -> clause.split(";")[0].replace(PREFIX, ""))
                .forEach(needed -> {
                    all.add(needed);
                    all.addAll(needs(needed));
                });
        return all;
    }

    /** The packages that are exported to everyone. */
    List<String> api(String bundle) {
        return clauses(bundle, "Export-Package")
                .filter(clause -> !clause.contains("x-friends") && !clause.contains("x-internal"))
                .map(clause -> clause.split(";")[0])
                .toList();
    }
}
