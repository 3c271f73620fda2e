/** Options that several subcommands take, as picocli mixins. */
@NullMarked
package org.mnml.cli.options;

import org.jspecify.annotations.NullMarked;
