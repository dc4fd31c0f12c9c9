/**
 * Adds what feeds leave out and the engines need: platforms, switches, link lengths and blocks.
 *
 * <p>A feed has only the order of each trip's stops, so all is concluded from which routes share a stop and where they
 * go next. The order of the steps matters. {@code PlatformInference} first splits a stop that is served both ways, or by
 * lines that only cross there; otherwise vehicles would queue for each other that never meet. {@code SwitchInference}
 * then puts a switch wherever links from one platform part, or links to one merge. {@code BlockInference} chains the
 * trips at each terminus.
 *
 * <p>Whatever the input states is left alone. Whatever is added is marked as inferred and counted in the findings, so
 * that the planner can check it and an export can leave it out.
 */
package org.clockface.exchange.inference;
