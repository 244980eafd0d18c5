/** Adversarial training (ARLPCG, Gisslén 2021): a Generator and a Solver learn in turns. */
@NullMarked
package org.biomeforge.train.adversarial;

import org.jspecify.annotations.NullMarked;
