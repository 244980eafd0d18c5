/** Benchmarks. docs/evidence/performance.md says how to run them, and holds their results. */
@NullMarked
package org.biomeforge.bench;

import org.jspecify.annotations.NullMarked;
