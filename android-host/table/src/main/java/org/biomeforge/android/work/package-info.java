/** What the app knows and does: the map, its edits, the bundles, and the jobs that change them. */
@NullMarked
package org.biomeforge.android.work;

import org.jspecify.annotations.NullMarked;
