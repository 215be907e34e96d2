/** The filter functions' signatures, arguments and evaluation. It is not API. Start at {@code FunctionDefinition}. */
@NullMarked
package org.gtgeodesic.function.internal;

import org.jspecify.annotations.NullMarked;
