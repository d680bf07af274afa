"""Files, text, threads and the cache of compiled kernels. Nothing here knows any chemistry."""
