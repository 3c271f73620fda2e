/** Measures the learner on real recordings with hidden settings, beside the thesis's algorithm. */
@NullMarked
package org.mnml.bench.learn;

import org.jspecify.annotations.NullMarked;
