"""From QGIS layers to tables, in the run's coordinate system."""
