/** The shipped measures. {@link org.biomeforge.api.map.Measures} works out their values. */
@NullMarked
package org.biomeforge.wfc.internal.measures;

import org.jspecify.annotations.NullMarked;
