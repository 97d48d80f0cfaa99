"""Each kind of job: a request in, a call to the numerics, a result out."""
