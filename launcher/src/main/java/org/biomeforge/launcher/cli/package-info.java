/** What the commands share: the terminal, the platform, their inputs, and small notations. */
@NullMarked
package org.biomeforge.launcher.cli;

import org.jspecify.annotations.NullMarked;
