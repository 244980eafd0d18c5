/** The command that makes, tests and measures courses. */
@NullMarked
package org.biomeforge.launcher.courses;

import org.jspecify.annotations.NullMarked;
