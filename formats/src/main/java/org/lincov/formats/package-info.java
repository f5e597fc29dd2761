/** Reading samples and writing results. */
package org.lincov.formats;
