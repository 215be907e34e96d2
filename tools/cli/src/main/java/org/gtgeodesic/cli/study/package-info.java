/** The study of Thomas and Featherstone's paper, which validates Vincenty's formulae by numerical integration. */
@NullMarked
package org.gtgeodesic.cli.study;

import org.jspecify.annotations.NullMarked;
