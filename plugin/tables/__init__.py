"""Text and layer cells to typed tables, and those to a network. No QGIS."""
