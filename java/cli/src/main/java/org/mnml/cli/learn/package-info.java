/** {@code mnml learn}. */
@NullMarked
package org.mnml.cli.learn;

import org.jspecify.annotations.NullMarked;
