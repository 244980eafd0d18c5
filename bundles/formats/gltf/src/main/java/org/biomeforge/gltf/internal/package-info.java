/** glTF 2.0, in and out, with nothing that Android lacks. */
@NullMarked
package org.biomeforge.gltf.internal;

import org.jspecify.annotations.NullMarked;
