"""Rules of accuracy as data, and tables tested against them. No QGIS."""
