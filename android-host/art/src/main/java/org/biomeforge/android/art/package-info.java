/** Programs that drive the APK's own code without its views. They are dexed and run beside the APK. */
@NullMarked
package org.biomeforge.android.art;

import org.jspecify.annotations.NullMarked;
