/** JMH benchmarks beside the peers, and the program that turns them into a table of ratios. */
@NullMarked
package org.gtgeodesic.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
