"""Pages, summaries and comparisons from the result files of cmscheck."""
