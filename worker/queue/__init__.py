"""A worker is two processes: one holds the lease on a job, and its killable child computes."""
