/** Curves by name, and from other programs' files. */
@NullMarked
package org.crunode.jobs;

import org.jspecify.annotations.NullMarked;
