/** Finding all complex critical points. */
package org.lincov.api.solve;
