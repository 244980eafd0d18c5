/** Scores a level from its measures, offline. */
@NullMarked
package org.biomeforge.critic.internal;

import org.jspecify.annotations.NullMarked;
