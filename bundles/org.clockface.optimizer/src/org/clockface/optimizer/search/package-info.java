/**
 * Finds the best start minutes of a periodic problem, and proves it.
 *
 * <p>{@code CostNetwork} turns the problem into a sum of small terms, each over the few journeys that share a platform or
 * a requirement. Costs are integers, so that equal timetables compare as equal. A network of lines is nearly a tree:
 * once the journeys of the trunk are fixed, the branches no longer affect each other. {@code PseudoTree} finds such an
 * order, and {@code TreeSearch} solves each branch by itself and remembers it. That is why this beats a plain branch and bound.
 *
 * <p>{@code MiniBuckets} gives the lower bounds. Larger tables give tighter bounds and take longer to build, so
 * {@code ExactSearch} starts small and grows them round by round. {@code HillClimbing}, or the papers'
 * {@code GeneticAlgorithm}, supplies the first timetable. Where the small tables bring no proof,
 * {@code Annealing} improves it, and that is the answer if time runs out.
 */
package org.clockface.optimizer.search;
