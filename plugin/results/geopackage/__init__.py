"""What is written straight into a GeoPackage that QGIS has made, because that is several times faster."""
