/** {@code mnml app}: the editor in a window of its own, with a loop in place of a host. */
@NullMarked
package org.mnml.cli.app;

import org.jspecify.annotations.NullMarked;
