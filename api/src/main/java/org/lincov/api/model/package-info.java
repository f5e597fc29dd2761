/** Linear covariance models and the families that build them. */
package org.lincov.api.model;
