package org.biomeforge.api.solve;

import org.biomeforge.api.Extension;
import org.osgi.annotation.versioning.ConsumerType;

/** A kind of hard rule that designers can name. */
@ConsumerType
public interface Rule extends Extension {}
