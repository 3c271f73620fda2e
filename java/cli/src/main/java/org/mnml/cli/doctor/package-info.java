/** {@code mnml doctor}: what is installed where, and why a host might not load it. */
@NullMarked
package org.mnml.cli.doctor;

import org.jspecify.annotations.NullMarked;
