package org.biomeforge.wfc.internal.generator;

import java.util.function.IntPredicate;
import org.biomeforge.wfc.internal.rules.Network;

/** A piece of a network that is cut off from the rest, and which cells of the map it has. */
record Stray(Network network, IntPredicate cells) {}
