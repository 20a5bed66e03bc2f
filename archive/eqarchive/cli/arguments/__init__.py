"""From what was typed, or kept in a file, to a call."""
