/** Pictures and models of courses. Start at {@code CourseFormat}. */
// For our own bundles. It is not part of the compatibility promise, and may change in any release.
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.biomeforge.course.view;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
