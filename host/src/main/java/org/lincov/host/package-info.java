/** The facade through which programs use lincov. */
package org.lincov.host;
