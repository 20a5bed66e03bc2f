"""The part of the build that Sphinx does."""
