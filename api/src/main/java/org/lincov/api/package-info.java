/** Samples, matrices, the context of long calls, and what all plugins share. */
package org.lincov.api;
