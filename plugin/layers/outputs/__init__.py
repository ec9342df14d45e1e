"""From sheets to QGIS layers: where they go, writing them, and loading them into the project."""
