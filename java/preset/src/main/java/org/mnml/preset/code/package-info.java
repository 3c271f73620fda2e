/**
 * The bits and letters of a share code. Codes live on in old posts, so nothing here may change what
 * a version 1 code means.
 */
@NullMarked
package org.mnml.preset.code;

import org.jspecify.annotations.NullMarked;
