"""The HTTP contract: requests, results and problems."""
