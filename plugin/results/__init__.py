"""Results as sheets, ready to become layers. No QGIS."""
