"""Random programs in every dialect, and a comparison of the ways to run them."""
