"""One file an algorithm, named as its module: `tell(recording)` puts a run into words."""
