/** What happens to the summed grains: filter, ceiling, feedback and mix. */
@NullMarked
package org.mnml.engine.tone;

import org.jspecify.annotations.NullMarked;
