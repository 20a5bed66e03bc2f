"""Claims about equations, and the verdicts on them. See `eqengine.checks.judge` for the kinds."""
