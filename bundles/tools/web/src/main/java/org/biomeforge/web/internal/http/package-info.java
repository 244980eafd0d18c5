/** Requests and replies: who may ask, how much at once, and the page's files. */
@NullMarked
package org.biomeforge.web.internal.http;

import org.jspecify.annotations.NullMarked;
