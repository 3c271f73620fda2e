/** Benchmarks of the grain kernels and the CPU guard. */
@NullMarked
package org.mnml.bench.engine;

import org.jspecify.annotations.NullMarked;
