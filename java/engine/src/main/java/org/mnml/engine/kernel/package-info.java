/**
 * The inner loops that read and window one run of one grain. The scalar and vector kernels do the
 * same arithmetic in the same order, so they agree to the bit and can change places at any block.
 */
@NullMarked
package org.mnml.engine.kernel;

import org.jspecify.annotations.NullMarked;
