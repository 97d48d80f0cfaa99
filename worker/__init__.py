"""Jobs, the Redis records that hold them, and the processes that run them."""
