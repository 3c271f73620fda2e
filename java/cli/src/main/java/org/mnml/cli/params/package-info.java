/** {@code mnml params}: the parameter table, for the terminal and for the manual. */
@NullMarked
package org.mnml.cli.params;

import org.jspecify.annotations.NullMarked;
