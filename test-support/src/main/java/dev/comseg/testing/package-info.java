/** Support for the tests of the other modules. */
@NullMarked
package dev.comseg.testing;

import org.jspecify.annotations.NullMarked;
