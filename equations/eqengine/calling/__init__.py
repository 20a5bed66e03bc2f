"""The boundary between a caller's values and the engine's plain arrays."""
