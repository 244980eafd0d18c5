/** What the Android SDK and Gradle would otherwise do. */
@NullMarked
package org.biomeforge.android.tools;

import org.jspecify.annotations.NullMarked;
