/** Measuring maps against goals, and repairing those that miss. */
@NullMarked
package org.biomeforge.wfc.internal.goals;

import org.jspecify.annotations.NullMarked;
