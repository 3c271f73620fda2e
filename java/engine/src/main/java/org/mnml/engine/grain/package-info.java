/** Grains while they sound. */
@NullMarked
package org.mnml.engine.grain;

import org.jspecify.annotations.NullMarked;
