package org.clockface.network.ui.internal.map;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds the glyphs in a part of the map. */
final class GlyphIndex {
    private final List<Glyph> glyphs;
    private final HPRtree tree = new HPRtree();

    GlyphIndex(Collection<Glyph> all) {
        glyphs = List.copyOf(all);
        for (int i = 0; i < glyphs.size(); i++) {
            tree.insert(glyphs.get(i).extent().envelope(), i);
        }
    }

    /** In the order in which they are drawn. */
    Stream<Glyph> touching(Extent area) {
        BitSet found = new BitSet();
        tree.query(area.envelope(), index -> found.set((Integer) index));
        return found.stream().mapToObj(glyphs::get);
    }
}
