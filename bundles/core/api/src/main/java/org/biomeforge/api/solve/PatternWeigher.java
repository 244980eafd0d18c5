package org.biomeforge.api.solve;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A weigher that, in a biome with patterns, chooses among the patterns themselves. A choice's cell is then the window's
 * north-west, and its variants are indices of patterns; its wave still speaks of tiles. Any other weigher is asked about
 * each undecided cell of the window in turn.
 */
@ConsumerType
@FunctionalInterface
public interface PatternWeigher extends Weigher {}
