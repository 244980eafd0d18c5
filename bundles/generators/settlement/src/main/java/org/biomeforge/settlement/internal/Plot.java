package org.biomeforge.settlement.internal;

import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.look.RoofStyle;
import org.biomeforge.shared.settlement.PlanMark;

/**
 * A prefab that has been set down, or the inside of a ring.
 *
 * @param room the kind that it is numbered as; empty for none
 * @param marks by the number of their cell
 */
record Plot(String name, String room, Map<Integer, PlanMark> marks, Optional<RoofStyle> roof) {}
