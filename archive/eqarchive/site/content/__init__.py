"""What the pages say of each paper: results, figures, snippets and JSON."""
