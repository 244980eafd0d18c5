/** Judging a finished level: critics, what they are given and what they say. */
@Export
@Version("1.1.0")
@NullMarked
package org.biomeforge.api.review;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
