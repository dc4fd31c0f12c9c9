/**
 * What a planned day is like for passengers and for the track: waiting, clashes, meetings and connections. Retiming,
 * the simulation and the assessment share these measures, so their figures agree. docs/retiming-method.md defines them.
 */
package org.clockface.analysis.score;
