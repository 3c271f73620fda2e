/** The one table of parameters, with their ranges, tapers and text. */
@NullMarked
package org.mnml.engine.param;

import org.jspecify.annotations.NullMarked;
