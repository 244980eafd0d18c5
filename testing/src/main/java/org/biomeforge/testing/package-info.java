/** What the tests of several modules share. */
@NullMarked
package org.biomeforge.testing;

import org.jspecify.annotations.NullMarked;
