/** What is sent: JSON for the page and for tools, and exported files. */
@NullMarked
package org.biomeforge.web.internal.view;

import org.jspecify.annotations.NullMarked;
