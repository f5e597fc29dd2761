package org.lincov.api;

/**
 * What every service has in common.
 *
 * <p>The host shares one instance between threads, so be thread-safe and do no work in the constructor. A plugin
 * prints nothing and never exits.
 */
public interface Plugin {
    /** Returns the name that users type: lower-case letters, digits and hyphens, starting with a letter. */
    String id();

    /** Returns one line that tells users what this plugin does. */
    default String description() {
        return "";
    }
}
