/** The three problems of Khalifa et al. (2020), with their published rewards and goals. */
@NullMarked
package org.biomeforge.puzzles.internal;

import org.jspecify.annotations.NullMarked;
