package org.clockface.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exports, as SBB's released Netzgrafik-Editor opens them in a browser. It is served from this test, on loopback. */
class NetzgrafikEditorTest {
    private static final int CAP_SECONDS = 120;

    /** Gives the file to the editor's own import, and reports what the editor then holds. */
    private static final String DRIVER =
            """
            <script type="module">
            const errors = [];
            addEventListener('error', event => errors.push(event.message));
            console.error = (...parts) => parts.some(part => part instanceof TypeError) && errors.push(String(parts));
            const until = async (find, tries) => {
              for (let i = 0; i < tries && !find(); i++) await new Promise(done => setTimeout(done, 200));
              return find();
            };
            const tools = () => [...document.querySelectorAll('sbb-icon-sidebar :is(a, button)')].find(each => /more functions/i.test(each.outerHTML));
            (await until(tools, 400)).click();
            const input = await until(() => document.querySelector('input[accept=".json"]'), 100);
            const text = await (await fetch('export.json')).text();
            const chosen = new DataTransfer();
            chosen.items.add(new File([text], 'export.json', {type: 'application/json'}));
            input.files = chosen.files;
            input.dispatchEvent(new Event('change'));
            const size = net => [net.nodes.length, net.trainruns.length, net.trainrunSections.length].join(' ');
            const held = () => size(document.querySelector('sbb-root').netzgrafikDto);
            await until(() => errors.length || held() === size(JSON.parse(text)), 50);
            await until(() => errors.length, 5);
            fetch('result', {method: 'POST', body: [held(), ...errors].join('; ')});
            </script>""";

    @TempDir
    Path folder;

    private Path editor;
    private Path browser;

    @BeforeEach
    void find() {
        editor = Path.of(Objects.toString(System.getenv("CLOCKFACE_NETZGRAFIK_EDITOR"), "none"));
        browser = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(each -> Path.of(each, "chromium"))
                .filter(Files::isExecutable)
                .findFirst()
                .orElse(null);
        Assumptions.assumeTrue(
                browser != null && Files.exists(editor.resolve("index.html")),
                "Skipped: install chromium, and name the editor's dist folder in CLOCKFACE_NETZGRAFIK_EDITOR");
    }

    @Test
    void anEightMinuteSeriesArrivesAsOneRunAndAFileWithoutPathsDoesNot() throws Exception {
        Path file = folder.resolve("export.json");
        Product.unpack(folder)
                .run(
                        "export",
                        Feeds.frequent(folder.resolve("feed"), 480, "22:00:00"),
                        "--format",
                        "netzgrafik",
                        "-o",
                        file)
                .succeeded();
        assertEquals("3 1 2", open(file));
        assertNotEquals(
                "3 1 2", open(Files.writeString(file, Files.readString(file).replace("\"path\"", "\"none\""))));
    }

    /** Returns the numbers of nodes, train runs and sections, and any errors. */
    private String open(Path file) throws Exception {
        CompletableFuture<String> result = new CompletableFuture<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> serve(exchange, file));
        server.createContext(
                "/result",
                exchange ->
                        result.complete(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8)));
        server.start();
        List<String> command = new ArrayList<>(List.of(
                browser.toString(),
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=1600,1000",
                "--remote-debugging-port=0",
                "--user-data-dir="
                        + Files.createTempDirectory(Path.of("target"), "browser")
                                .toAbsolutePath(),
                "http://127.0.0.1:" + server.getAddress().getPort() + "/"));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add(1, "--no-sandbox");
        }
        Process chromium = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            return result.get(CAP_SECONDS, TimeUnit.SECONDS);
        } finally {
            chromium.descendants().forEach(ProcessHandle::destroy);
            chromium.destroy();
            server.stop(0);
        }
    }

    private void serve(HttpExchange exchange, Path export) throws IOException {
        String name = exchange.getRequestURI().getPath().substring(1);
        Path file = "export.json".equals(name) ? export : editor.resolve(name.isEmpty() ? "index.html" : name);
        try (exchange) {
            if (name.contains("..") || !Files.isRegularFile(file)) {
                exchange.sendResponseHeaders(404, -1);
                return;
            }
            exchange.getResponseHeaders()
                    .set(
                            "Content-Type",
                            name.isEmpty()
                                    ? "text/html"
                                    : name.endsWith(".js")
                                            ? "text/javascript"
                                            : name.endsWith(".css") ? "text/css" : "application/json");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody()
                    .write(
                            name.isEmpty()
                                    ? Files.readString(file)
                                            .replace("</body>", DRIVER + "</body>")
                                            .getBytes(StandardCharsets.UTF_8)
                                    : Files.readAllBytes(file));
        }
    }
}
