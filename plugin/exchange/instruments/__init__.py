"""The files of instruments and their controllers, one module a format."""
