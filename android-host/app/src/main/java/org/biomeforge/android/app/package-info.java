/** The part of the app that needs Android: activities, views, ARCore and dex. */
@NullMarked
package org.biomeforge.android.app;

import org.jspecify.annotations.NullMarked;
