/** Judges the solver from outside: a checker, a brute-force solver, and random requests to put to both. */
@NullMarked
package org.biomeforge.testing.reference;

import org.jspecify.annotations.NullMarked;
