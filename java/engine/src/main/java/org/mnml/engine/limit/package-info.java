/** The range check that steps, routes and curves share. */
@NullMarked
package org.mnml.engine.limit;

import org.jspecify.annotations.NullMarked;
