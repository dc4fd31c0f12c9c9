package org.clockface.exchange.osm;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.clockface.exchange.osm.internal.Messages;
import org.clockface.exchange.table.MemoryReserve;
import org.clockface.model.io.InputException;
import org.clockface.model.text.Texts;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Reads the blocks itself, since the library's own loop takes a file that is cut short for a whole one. */
final class PbfFile implements OsmFile {
    /** The format's own limits. */
    private static final int MAX_HEADER_BYTES = 64 << 10;

    private static final int MAX_BLOCK_BYTES = 32 << 20;
    private static final Set<String> KNOWN_FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes");

    private final Path file;

    /** By block, what an earlier pass has shown it to lack. */
    private final BitSet withoutNodes = new BitSet();

    private final BitSet withoutWays = new BitSet();

    PbfFile(Path file) {
        this.file = file;
    }

    @Override
    public void read(Nodes nodes, Ways ways, Areas areas, IProgressMonitor monitor) throws IOException, InputException {
        SubMonitor progress = SubMonitor.convert(monitor);
        try (DataInputStream in = new DataInputStream(OsmFile.open(file))) {
            for (int block = 0, first = in.read(); first >= 0; block++, first = in.read()) {
                progress.setWorkRemaining(200).split(1);
                MemoryReserve.check();
                Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(
                        take(in, first << 24 | in.readUnsignedByte() << 16 | in.readUnsignedShort(), MAX_HEADER_BYTES));
                byte[] blob = take(in, header.getDatasize(), MAX_BLOCK_BYTES);
                if (header.getType().equals("OSMHeader")) {
                    for (String feature :
                            Osmformat.HeaderBlock.parseFrom(unpack(blob)).getRequiredFeaturesList()) {
                        Texts.require(KNOWN_FEATURES.contains(feature), Messages.NeedsFeatureWhichIsNot, file, feature);
                    }
                } else if (header.getType().equals("OSMData")
                        && (areas != null
                                || nodes != null && !withoutNodes.get(block)
                                || ways != null && !withoutWays.get(block))) {
                    Osmformat.PrimitiveBlock data = Osmformat.PrimitiveBlock.parseFrom(unpack(blob));
                    withoutNodes.set(
                            block,
                            data.getPrimitivegroupList().stream()
                                    .noneMatch(group -> group.hasDense() || group.getNodesCount() > 0));
                    withoutWays.set(
                            block, data.getPrimitivegroupList().stream().noneMatch(group -> group.getWaysCount() > 0));
                    new Block(data).read(nodes, ways, areas);
                }
            }
        } catch (EOFException | InvalidProtocolBufferException | ZipException | IndexOutOfBoundsException e) {
            throw new InputException(Texts.format(Messages.IsDamagedOrCutShort, file), e);
        }
    }

    private static byte[] take(DataInputStream in, int size, int most) throws IOException {
        if (size < 0 || size > most) {
            throw new EOFException();
        }
        byte[] bytes = new byte[size];
        in.readFully(bytes);
        return bytes;
    }

    private byte[] unpack(byte[] bytes) throws IOException, InputException {
        Fileformat.Blob blob = Fileformat.Blob.parseFrom(bytes);
        if (blob.hasRaw()) {
            return blob.getRaw().toByteArray();
        }
        Texts.require(blob.hasZlibData(), Messages.IsNotCompressedWithZlib, file);
        try (DataInputStream in =
                new DataInputStream(new InflaterInputStream(blob.getZlibData().newInput()))) {
            return take(in, blob.getRawSize(), MAX_BLOCK_BYTES);
        }
    }

    /** Some thousand elements, with the texts that they share. */
    private record Block(Osmformat.PrimitiveBlock data, List<String> texts) {
        Block(Osmformat.PrimitiveBlock data) {
            this(
                    data,
                    data.getStringtable().getSList().stream()
                            .map(ByteString::toStringUtf8)
                            .toList());
        }

        void read(Nodes nodes, Ways ways, Areas areas) throws InputException {
            for (Osmformat.PrimitiveGroup group : data.getPrimitivegroupList()) {
                if (nodes != null) {
                    readDense(group.getDense(), nodes);
                    for (Osmformat.Node node : group.getNodesList()) {
                        nodes.node(
                                node.getId(),
                                units(data.getLatOffset(), node.getLat()),
                                units(data.getLonOffset(), node.getLon()),
                                tags(node.getKeysCount(), node::getKeys, node::getVals));
                    }
                }
                for (Osmformat.Way way : ways == null ? List.<Osmformat.Way>of() : group.getWaysList()) {
                    long[] refs = new long[way.getRefsCount()];
                    Arrays.setAll(refs, i -> way.getRefs(i) + (i == 0 ? 0 : refs[i - 1]));
                    ways.way(way.getId(), refs, tags(way.getKeysCount(), way::getKeys, way::getVals));
                }
                if (areas != null) {
                    group.getRelationsList().forEach(relation -> readArea(relation, areas));
                }
            }
        }

        private void readDense(Osmformat.DenseNodes dense, Nodes nodes) throws InputException {
            long id = 0;
            long latitude = 0;
            long longitude = 0;
            int next = 0;
            for (int i = 0; i < dense.getIdCount(); i++, next++) {
                id += dense.getId(i);
                latitude += dense.getLat(i);
                longitude += dense.getLon(i);
                int first = next;
                while (next < dense.getKeysValsCount() && dense.getKeysVals(next) != 0) {
                    next += 2;
                }
                nodes.node(
                        id,
                        units(data.getLatOffset(), latitude),
                        units(data.getLonOffset(), longitude),
                        next == first
                                ? key -> ""
                                : tags(
                                        (next - first) / 2,
                                        tag -> dense.getKeysVals(first + 2 * tag),
                                        tag -> dense.getKeysVals(first + 2 * tag + 1)));
            }
        }

        private void readArea(Osmformat.Relation relation, Areas areas) {
            List<Long> outer = new ArrayList<>();
            List<Long> inner = new ArrayList<>();
            long id = 0;
            for (int i = 0; i < relation.getMemidsCount(); i++) {
                id += relation.getMemids(i);
                if (relation.getTypes(i) == Osmformat.Relation.MemberType.WAY) {
                    (texts.get(relation.getRolesSid(i)).equals("inner") ? inner : outer).add(id);
                }
            }
            areas.area(outer, inner, tags(relation.getKeysCount(), relation::getKeys, relation::getVals));
        }

        private int units(long offset, long value) {
            return (int) Math.floorDiv(offset + data.getGranularity() * value + 500, 1000);
        }

        private UnaryOperator<String> tags(int count, IntUnaryOperator keys, IntUnaryOperator values) {
            return key -> {
                for (int tag = 0; tag < count; tag++) {
                    if (texts.get(keys.applyAsInt(tag)).equals(key)) {
                        return texts.get(values.applyAsInt(tag));
                    }
                }
                return "";
            };
        }
    }
}
