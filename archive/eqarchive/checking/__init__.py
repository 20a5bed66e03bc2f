"""Turn a paper's declared checks into claims, judge them in worker processes, and mutate equations."""
