"""Review a manuscript: find what each displayed relation follows from, and the misprints among them."""

from eqarchive.review.findings import Finding, merged
from eqarchive.review.reviewer import review

__all__ = ["Finding", "merged", "review"]
