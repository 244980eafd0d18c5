/** Joins a running {@code biomeforge serve}, and keeps the app in step with it. */
@NullMarked
package org.biomeforge.android.join;

import org.jspecify.annotations.NullMarked;
