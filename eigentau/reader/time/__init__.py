"""From time tags to tau0 and the place of each sample."""
