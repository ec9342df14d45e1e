"""Foreign file formats: one module each, in one registry. No QGIS."""
