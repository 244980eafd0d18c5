/**
 * The ways in which a request fails, each with a message fit to show a user. The exceptions are unchecked. The wording
 * of messages may change in any release, so programs should go by the type. Everything here may be shared between
 * threads, and nothing takes or returns null.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.biomeforge.api.error;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
