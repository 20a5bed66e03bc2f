"""What every cache is made of: keys that cover their inputs, and files that only their writer believes."""
