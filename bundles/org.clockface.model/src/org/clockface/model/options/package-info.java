/**
 * The settings of the engines, each declared once. An engine keeps its settings in a record, and lists them as the
 * {@link org.clockface.model.options.Option}s of an {@link org.clockface.model.options.OptionSet}. The form, the command
 * line's flags, the checks, the saved plan and docs/options.md all come from that list.
 */
package org.clockface.model.options;
