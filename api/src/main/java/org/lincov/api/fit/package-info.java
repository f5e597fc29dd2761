/** Estimators and their results. */
package org.lincov.api.fit;
