/** Training and comparing the courses' agents. Start at {@code CourseTask}. */
// For our own bundles. It is not part of the compatibility promise, and may change in any release.
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.biomeforge.course.train;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
