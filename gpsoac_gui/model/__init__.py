"""Plain data: no Qt, no files, no kernels. Private."""
