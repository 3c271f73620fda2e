/** The CPU guard: under overload, dense clouds give up their least audible grains. */
@NullMarked
package org.mnml.engine.guard;

import org.jspecify.annotations.NullMarked;
