/** The {@code mnml} command: what all subcommands share. Each has a package of its own. */
@NullMarked
package org.mnml.cli;

import org.jspecify.annotations.NullMarked;
