/**
 * The precise method over arrays, with scalar and vector kernels. Start at {@code BatchRun}; {@code KernelRace}
 * chooses the kernel.
 */
@NullMarked
package org.gtgeodesic.core.internal.batch;

import org.jspecify.annotations.NullMarked;
