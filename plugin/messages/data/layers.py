"""Layers that cannot be read, transformed or written as they stand."""

from __future__ import annotations

from ...language import later

SENTENCES = {
    "input_not_loaded": later("{cause}. Choose another layer or file."),
    "edits_unsaved": later("{name} has unsaved edits, and is read from its file. Save them first."),
    "too_many_rows": later("{name} has more than {limit:,} rows, which is the limit. Split it."),
    "several_points_in_feature": later(
        "{table}, row {row}: it has several points in one feature. Split it with 'Multipart to singleparts'."
    ),
    "layer_unlike_file": later(
        "QGIS reads {name} differently from how its file is written. Give the file itself as the input."
    ),
    "row_not_written": later("Row {row} could not be written to {destination}: {cause} Choose another file or format."),
    "degrees_claimed": later("{table} claims to be in degrees but is not, and was read as {crs}."),
    "datum_changed": later(
        "{table} was transformed from {source} to {target}. Between different datums that can be off by decimetres or"
        " more; check the transformation that QGIS uses."
    ),
    "projection_changed": later("{table} was transformed from {source} to {target}."),
    "not_reprojected": later("{table} cannot be transformed from {source} to {target}. Check its CRS."),
    "row_not_reprojected": later(
        "{table}, row {row}: it cannot be transformed to the CRS of the other inputs. Check its CRS."
    ),
    "crs_geographic": later(
        "The CRS {crs} is geographic, with coordinates in degrees. Choose a projected CRS, such as the national grid "
        "or UTM, or reproject the layer."
    ),
    "output_overwrites_input": later("The output {name} would overwrite the input {file}. Choose another file."),
    "output_folder_missing": later(
        "The folder {folder} for the output {name} does not exist. Create it, or choose another."
    ),
    "outputs_collide": later(
        "The outputs {name} and {other} would overwrite each other in {file}. Give each its own file."
    ),
    "output_path_apostrophe": later(
        "{file} cannot take several tables, because its path has an apostrophe. Give the output {name} a file of its "
        "own."
    ),
    "crs_geocentric": later(
        "The CRS {crs} is geocentric, so it has no east, north and height. Choose a projected CRS, such as the "
        "national grid or UTM, and reproject the points to it."
    ),
    "crs_vertical": later("The CRS {crs} has only heights. Choose a projected CRS, or none."),
    "sheet_chosen": later("{file}: the table was found on the sheet '{sheet}'."),
    "sheets_ambiguous": later(
        "{file} has several sheets that could be {name}: {sheets}. Add the right one to the project, and choose that "
        "layer."
    ),
}
