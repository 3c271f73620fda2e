/**
 * One running instance. {@link Session} is plain Java and serves the app too; {@link Bridge} and
 * {@link Hosted} are what the C++ shim calls.
 */
@NullMarked
package org.mnml.plugin;

import org.jspecify.annotations.NullMarked;
