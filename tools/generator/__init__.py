"""Random programs in all six dialects, and a comparison of the ways to run them."""
