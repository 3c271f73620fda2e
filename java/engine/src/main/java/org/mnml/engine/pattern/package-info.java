/** Step patterns, as immutable values. */
@NullMarked
package org.mnml.engine.pattern;

import org.jspecify.annotations.NullMarked;
