package org.clockface.model.maps;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.clockface.model.Plan;
import org.clockface.model.values.IntSequence;

/** The part of OpenStreetMap that a plan keeps. It is saved as deflated differences between neighbouring points, in Base64. */
public final class MapExtract {
    public static final MapExtract NONE = new MapExtract(List.of());
    public static final int MAX_POINTS = 4_000_000;

    private final List<MapFeature> features;
    private String saved;

    public MapExtract(List<MapFeature> features) {
        this.features = List.copyOf(features);
    }

    public static MapExtract of(Plan plan) {
        return Objects.requireNonNullElse(plan.getMap(), NONE);
    }

    public List<MapFeature> features() {
        return features;
    }

    public boolean hasTracks() {
        return features.stream().anyMatch(feature -> feature.kind().isTrack());
    }

    public boolean hasBackground() {
        return features.stream().anyMatch(feature -> feature.kind().isBackground());
    }

    /** The other's tracks and background take the place of these, each where it has any. */
    public MapExtract updatedBy(MapExtract other) {
        boolean newBackground = other.hasBackground();
        boolean newTracks = other.hasTracks();
        return new MapExtract(Stream.concat(
                        features.stream().filter(each -> each.kind().isBackground() ? !newBackground : !newTracks),
                        other.features.stream())
                .toList());
    }

    /** Reads the form that {@link #toString()} writes. */
    public static MapExtract valueOf(String text) {
        try (InputStream in = new BufferedInputStream(new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(text))))) {
            List<MapFeature> features = new ArrayList<>();
            int[] last = new int[2];
            long points = 0;
            for (int left = read(in); left > 0; left--) {
                MapFeature.Kind kind = MapFeature.Kind.values()[read(in)];
                MapFeature.Running running = MapFeature.Running.values()[read(in)];
                int speedLimit = read(in);
                int size = read(in);
                points += size;
                if (size < 1 || points > MAX_POINTS) {
                    throw new IllegalArgumentException("A feature of the map has " + size + " points");
                }
                int[] coordinates = new int[2 * size];
                for (int i = 0; i < coordinates.length; i++) {
                    last[i % 2] += read(in);
                    coordinates[i] = last[i % 2];
                }
                features.add(new MapFeature(kind, running, speedLimit, IntSequence.of(coordinates)));
                IntStream.range(0, size).forEach(features.get(features.size() - 1)::position);
            }
            MapExtract extract = new MapExtract(features);
            extract.saved = text;
            return extract;
        } catch (IOException | IndexOutOfBoundsException e) {
            throw new IllegalArgumentException("The map is damaged", e);
        }
    }

    @Override
    public synchronized String toString() {
        if (saved == null) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (OutputStream out = new BufferedOutputStream(new DeflaterOutputStream(bytes))) {
                write(out, features.size());
                int[] last = new int[2];
                for (MapFeature feature : features) {
                    write(out, feature.kind().ordinal());
                    write(out, feature.running().ordinal());
                    write(out, feature.speedLimit());
                    write(out, feature.size());
                    for (int i = 0; i < feature.coordinates().size(); i++) {
                        write(out, feature.coordinates().get(i) - last[i % 2]);
                        last[i % 2] = feature.coordinates().get(i);
                    }
                }
            } catch (IOException e) {
                throw new IllegalStateException(e);
            }
            saved = Base64.getEncoder().encodeToString(bytes.toByteArray());
        }
        return saved;
    }

    /** Seven bits at a time, with the sign in the lowest. */
    private static void write(OutputStream out, int number) throws IOException {
        int rest = number << 1 ^ number >> 31;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            out.write(rest & 127 | 128);
        }
        out.write(rest);
    }

    private static int read(InputStream in) throws IOException {
        int bits = 0;
        for (int shift = 0, next = 128; next >= 128; shift += 7) {
            next = in.read();
            if (next < 0) {
                throw new EOFException();
            }
            bits |= (next & 127) << shift;
        }
        return bits >>> 1 ^ -(bits & 1);
    }

    @Override
    public boolean equals(Object other) {
        return other == this || other instanceof MapExtract extract && features.equals(extract.features);
    }

    @Override
    public int hashCode() {
        return features.size();
    }
}
