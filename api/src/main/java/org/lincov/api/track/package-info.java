/** Following solutions of the critical equations along paths. */
package org.lincov.api.track;
