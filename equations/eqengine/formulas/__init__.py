"""A relation with its symbols, conditions and definitions, and its dimensions."""
