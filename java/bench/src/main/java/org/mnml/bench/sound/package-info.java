/** Benchmarks of lazy sounds and of long samples. */
@NullMarked
package org.mnml.bench.sound;

import org.jspecify.annotations.NullMarked;
