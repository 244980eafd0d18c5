/** The command line: one class a command. */
@NullMarked
package org.biomeforge.launcher;

import org.jspecify.annotations.NullMarked;
