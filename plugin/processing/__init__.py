"""One thin Processing algorithm a file, in the folder of its toolbox group: parameters, read, compute, write."""
