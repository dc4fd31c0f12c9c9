/**
 * Works out what the map shows, without SWT or GEF.
 *
 * <p>After each edit, a new {@code Scene} turns the plan into {@code Glyph}s in map units. A glyph knows how it is drawn
 * and where it can be picked, at the zoom that a {@code Look} describes. From afar, stations and the corridors between
 * them stand for the platforms, switches and links that show close up. {@code Camera} turns map units into pixels, so
 * panning and zooming need no new scene, and {@code GlyphIndex} finds the glyphs in view. Where places have only moved,
 * the new scene keeps the old one's {@code Ways}, which take longest to find.
 *
 * <p>Glyphs give plain marks and are not Draw2d figures. Thousands of figures would be too slow, line widths must not
 * grow with the zoom, and the same marks are saved as SVG. GEF's edit parts, in {@code parts}, only carry selection and
 * editing.
 */
package org.clockface.network.ui.internal.map;
