"""Why the panel cannot do what it was asked."""

from __future__ import annotations

from ..language import later

SENTENCES = {
    "command_needs_files": later("{name} is a temporary layer, which a command cannot read. Save the project first."),
    "command_needs_saving": later("{name} has unsaved edits, which a command would not see. Save them first."),
    "layer_not_editable": later("{name} cannot be edited. Export it to a GeoPackage, and choose that in the job."),
    "value_does_not_fit": later("The field {column} of {name} cannot hold {value}. Change the field's type."),
    "row_not_found": later("No input of the job has {names}. Run it again, or mend the input by hand."),
    "row_not_unique": later("More than one input row is called {names}. Mend the right one by hand."),
    "column_not_found": later("{name} has no column for {column}. Mend the row by hand."),
    "cell_has_changed": later("{name} has changed since, so this cannot be undone. Its {column} was '{value}'."),
    "rows_have_moved": later("Rows of {name} were deleted since the last run. Run the job again first."),
}
