# Keeps the tests' witnesses out of the user's cache.
lincov_stop()
withr::local_envvar(XDG_CACHE_HOME = tempfile("cache"), .local_envir = teardown_env())
withr::defer(lincov_stop(), teardown_env())
