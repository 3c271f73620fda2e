/** The log file of the plugin and the command line. */
@NullMarked
package org.mnml.plugin.log;

import org.jspecify.annotations.NullMarked;
