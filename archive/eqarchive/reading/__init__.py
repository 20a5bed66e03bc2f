"""Text, CSV and numerals as people save them."""
