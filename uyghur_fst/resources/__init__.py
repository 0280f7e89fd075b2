"""What `make` compiled into the package: the transducers and the grammar's tables."""
