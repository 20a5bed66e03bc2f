"""The numerical witness: seeded points across a claim's ranges at which its premises hold."""
