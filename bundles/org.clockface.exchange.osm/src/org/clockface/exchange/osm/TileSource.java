package org.clockface.exchange.osm;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clockface.exchange.osm.internal.Messages;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.clockface.model.values.GeoPosition;

/**
 * Raster tiles from a server, within the tile usage policy of OpenStreetMap: it names itself, keeps each tile for a week or as long as
 * the server says, then asks only whether it has changed, and fetches nothing but what it is asked for.
 */
public final class TileSource {
    public static final int MAX_ZOOM = 19;
    private static final Duration LEAST_LIFE = Duration.ofDays(7);
    private static final int TIMEOUT_MILLIS = 8000;
    private static final int MAX_BYTES = 2 << 20;
    private static final Pattern MAX_AGE = Pattern.compile("max-age=(\\d{1,9})");

    /** A square of the web Mercator map, counted from the north-west. */
    public record Tile(int zoom, int x, int y) {
        public static Tile at(GeoPosition position, int zoom) {
            double north = Math.log(
                    Math.tan(Math.PI / 4 + Math.toRadians(Math.max(-85, Math.min(85, position.latitude()))) / 2));
            return new Tile(
                    zoom, (int) Math.min((1 << zoom) - 1, (position.longitude() + 180) / 360 * (1 << zoom)), (int)
                            ((1 - north / Math.PI) / 2 * (1 << zoom)));
        }

        public GeoPosition northWest() {
            return new GeoPosition(
                    Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2.0 * y / (1 << zoom))))),
                    360.0 * x / (1 << zoom) - 180);
        }
    }

    private final String address;
    private final Path cache;

    /** The address has {z}, {x} and {y} in it. Each address gets a folder of its own among the caches. */
    public TileSource(String address, Path caches) throws InputException {
        this.address = address;
        boolean isValid =
                address.matches("https?://.+") && Stream.of("{z}", "{x}", "{y}").allMatch(address::contains);
        try {
            isValid &= new URI(fill(new Tile(0, 0, 0))).getHost() != null;
        } catch (URISyntaxException e) {
            isValid = false;
        }
        Texts.require(isValid, Messages.AddressMustStartWithHttps, "{z}, {x}, {y}");
        cache = caches.resolve(
                UUID.nameUUIDFromBytes(address.getBytes(StandardCharsets.UTF_8)).toString());
    }

    private String fill(Tile tile) {
        return address.replace("{s}", "a")
                .replace("{z}", String.valueOf(tile.zoom()))
                .replace("{x}", String.valueOf(tile.x()))
                .replace("{y}", String.valueOf(tile.y()));
    }

    /** Waits for the server. Where that fails, an old tile will do. A file's time is when it expires. */
    public byte[] load(Tile tile, boolean mayAsk) throws IOException {
        Path file = cache.resolve(tile.zoom() + "-" + tile.x() + "-" + tile.y());
        try {
            if (mayAsk
                    && (!Files.exists(file)
                            || Files.getLastModifiedTime(file).toInstant().isBefore(Instant.now()))) {
                fetch(tile, file);
            }
        } catch (IOException e) {
            if (!Files.exists(file)) {
                throw e;
            }
        }
        return Files.readAllBytes(file);
    }

    private void fetch(Tile tile, Path file) throws IOException {
        Path tag = file.resolveSibling(file.getFileName() + ".etag");
        HttpURLConnection server =
                (HttpURLConnection) URI.create(fill(tile)).toURL().openConnection();
        server.setConnectTimeout(TIMEOUT_MILLIS);
        server.setReadTimeout(TIMEOUT_MILLIS);
        server.setRequestProperty("User-Agent", "Clockface/1.0 (timetable planning)");
        if (Files.exists(file) && Files.exists(tag)) {
            server.setRequestProperty("If-None-Match", Files.readString(tag));
        }
        if (server.getResponseCode() != HttpURLConnection.HTTP_NOT_MODIFIED) {
            if (server.getResponseCode() != HttpURLConnection.HTTP_OK) {
                throw server.getResponseCode() == HttpURLConnection.HTTP_NOT_FOUND
                        ? new FileNotFoundException("HTTP 404")
                        : new IOException("HTTP " + server.getResponseCode());
            }
            try (InputStream in = server.getInputStream()) {
                byte[] bytes = in.readNBytes(MAX_BYTES);
                boolean isPicture = bytes.length > 24
                        && (bytes[0] == (byte) 0x89 && bytes[1] == 'P'
                                || bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xd8);
                if (!isPicture || bytes.length == MAX_BYTES || server.getContentLength() > bytes.length) {
                    throw new IOException(Messages.AnswerIsNoPngOr);
                }
                Files.createDirectories(cache);
                Files.move(
                        Files.write(Files.createTempFile(cache, "", ""), bytes),
                        file,
                        StandardCopyOption.REPLACE_EXISTING,
                        StandardCopyOption.ATOMIC_MOVE);
            }
            Files.deleteIfExists(tag);
            if (server.getHeaderField("ETag") != null) {
                Files.writeString(tag, server.getHeaderField("ETag"));
            }
        }
        Matcher age = MAX_AGE.matcher(Objects.toString(server.getHeaderField("Cache-Control"), ""));
        Files.setLastModifiedTime(
                file,
                FileTime.from(Instant.now()
                        .plusSeconds(Math.max(LEAST_LIFE.toSeconds(), age.find() ? Long.parseLong(age.group(1)) : 0))));
    }
}
