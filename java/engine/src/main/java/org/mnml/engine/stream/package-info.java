/** Decides when each grain starts, where it reads and how loud it is. */
@NullMarked
package org.mnml.engine.stream;

import org.jspecify.annotations.NullMarked;
