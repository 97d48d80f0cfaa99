"""Power-law noise in three models: its definition, covariance and simulation."""
