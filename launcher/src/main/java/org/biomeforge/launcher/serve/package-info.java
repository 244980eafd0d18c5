/** The command that opens the table in a browser. */
@NullMarked
package org.biomeforge.launcher.serve;

import org.jspecify.annotations.NullMarked;
