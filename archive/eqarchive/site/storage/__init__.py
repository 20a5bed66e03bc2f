"""The folders that a build writes: the site and its cache."""
