/** What the GeoTools library and the processes share. It is not API, and may change in any release. */
@NullMarked
package org.gtgeodesic.internal;

import org.jspecify.annotations.NullMarked;
