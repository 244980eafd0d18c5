/** Turns a request into a problem for the solver, and its outcome into a map or an explanation. */
@NullMarked
package org.biomeforge.wfc.internal.generator;

import org.jspecify.annotations.NullMarked;
