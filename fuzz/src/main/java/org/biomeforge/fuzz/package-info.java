/** Feeds the readers with Jazzer. Everything runs with the module's folder as the working directory. */
@NullMarked
package org.biomeforge.fuzz;

import org.jspecify.annotations.NullMarked;
