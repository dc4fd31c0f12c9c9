package org.clockface.core.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.clockface.exchange.osm.TileSource;
import org.clockface.model.io.InputException;
import org.clockface.model.values.GeoPosition;
import org.clockface.tests.support.TileServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Raster tiles, from a server of our own. */
class TilesTest {
    @TempDir
    Path folder;

    /** At zoom 2, the lines between tiles lie at 90 degrees of longitude, and at the latitude whose tangent is sinh(pi / 2). */
    @Test
    void tilesAreNumberedFromTheNorthWest() {
        assertEquals(new TileSource.Tile(2, 2, 1), TileSource.Tile.at(new GeoPosition(66.5, 89), 2));
        assertEquals(new TileSource.Tile(2, 3, 0), TileSource.Tile.at(new GeoPosition(66.52, 91), 2));
        assertEquals(66.5133, new TileSource.Tile(2, 3, 1).northWest().latitude(), 1e-4);
    }

    @Test
    void aTileIsFetchedOnceAWeekAndOutlastsItsServer() throws Exception {
        TileSource.Tile tile = new TileSource.Tile(3, 1, 2);
        try (TileServer server = new TileServer()) {
            server.release(200);
            TileSource source = new TileSource(server.address(), folder);
            source.load(tile, true);
            assertArrayEquals(TileServer.TILE, new TileSource(server.address(), folder).load(tile, true));
            assertEquals(List.of("/3/1/2.png Clockface/1.0 (timetable planning) null"), server.requests());
            for (int status : new int[] {500, 304}) {
                try (Stream<Path> files = Files.walk(folder)) {
                    Files.setLastModifiedTime(
                            files.filter(file -> file.endsWith("3-1-2"))
                                    .findFirst()
                                    .orElseThrow(),
                            FileTime.fromMillis(0));
                }
                server.release(status);
                assertArrayEquals(TileServer.TILE, source.load(tile, true));
            }
            source.load(tile, true);
            assertEquals(3, server.requests().size());
            assertTrue(server.requests().get(2).endsWith("first"));
            server.release(500);
            assertEquals(
                    "HTTP 500",
                    assertThrows(IOException.class, () -> source.load(new TileSource.Tile(3, 1, 3), true))
                            .getMessage());
        }
        assertThrows(InputException.class, () -> new TileSource("file:///{z}/{x}/{y}", folder));
    }
}
