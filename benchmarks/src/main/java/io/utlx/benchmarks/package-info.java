/** Measures UTL-X beside its peers: bytes in to bytes out, as ratios within one run. */
@NullMarked
package io.utlx.benchmarks;

import org.jspecify.annotations.NullMarked;
