"""What any run of a Processing algorithm may say."""

from __future__ import annotations

from ..language import later

SENTENCES = {
    "input_missing": later("The input {name} is missing. Choose a layer or a file."),
    "no_spatial_index": later("{name} is large and has no spatial index. 'Create spatial index' makes it draw faster."),
    "output_refused": later("The output {name} cannot be made. Choose another place or format. {cause}"),
    "file_not_written": later("{path} cannot be written: {cause}. Choose another place."),
    "crs_unknown": later("The CRS '{name}' is not known. Choose one from the list, or leave the parameter empty."),
    "layer_not_kept": later(
        "{name} is temporary and could not be stored in {path}: {cause} Use 'Make Permanent', and save again."
    ),
    "choice_unknown": later("{value} is not one of: {options}."),
    "coordinates_miscounted": later("Point {points} has {count} coordinates. Give east, north and perhaps a height."),
    "instrument_model_used": later("{count:,} observations give no sd and take it from the instrument model."),
}
