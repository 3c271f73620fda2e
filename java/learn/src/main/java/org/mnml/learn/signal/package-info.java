/** Small signal-processing tools that the learner's stages share. */
@NullMarked
package org.mnml.learn.signal;

import org.jspecify.annotations.NullMarked;
