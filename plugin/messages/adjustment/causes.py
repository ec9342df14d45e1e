"""Why observations do not fit: blunders, causes that many rows share, and the control."""

from __future__ import annotations

from ...language import later

SENTENCES = {
    "blunder": later(
        "Observation {rows} ({points}) is off by about {sizes}, and is still in the result. Check it against the "
        "field book, or switch it off. {details:sentences}"
    ),
    "blunder_removed": later(
        "Removed as a blunder: {rows} ({points}), off by about {sizes}. Find out why it was wrong. {details:sentences}"
    ),
    "removed_near_the_limit": later(
        "These observations were removed, though chance alone could give their residuals: {rows}."
    ),
    "gross_errors_left_out": later(
        "With all observations the adjustment does not converge, so gross errors were left out."
    ),
    "search_incomplete": later("The search for blunders stopped before it was done. Check the input as a whole."),
    "too_many_gross_errors": later(
        "It takes {count} gross errors to explain the observations, which is too many to believe. Look for one mistake "
        "behind them, such as a wrong station id, or give the new points rough coordinates."
    ),
    "another_explanation": later(
        "Another explanation fits about as well, with points up to {shift:mm} elsewhere: {causes:clauses}. Check both "
        "against the field book, or tie in a further control point."
    ),
    "targets_may_be_exchanged": later(
        "All observations fit if the targets {targets} are exchanged at the station {station}, which then lies "
        "elsewhere. Check their ids in the field book."
    ),
    "wrong_rows": later("{rows} may be wrong"),
    "likely_cause": later("Likely cause: {cause}."),
    "undecided": later("It {rivals}. Measure again to decide."),
    "not_told_apart": later("cannot be told apart from: {others:clauses}"),
    "likely_blunder": later("likely a blunder; it also strains the rows around it"),
    "remarks": later("{clauses:clauses}"),
    "size_of_length": later("{size:mm}"),
    "size_in_mgon": later("{size:.1f} mgon"),
    "size_in_seconds": later("{size:.1f} arc seconds"),
    # Diagnoses of single rows.
    "targets_exchanged": later("the ids {named} and {meant} seem exchanged"),
    "wrong_target": later("wrong target id: the value fits point {meant}"),
    "zenith_in_face_two": later("a face-two reading: the zenith angle counts from the other side"),
    "direction_in_face_two": later("a face-two reading: it is off by {half}"),
    "bearing_reversed": later("a reversed bearing: it is off by {half}"),
    "wrong_sign": later("the value fits with the opposite sign"),
    "wrong_target_height": later("wrong target height: {fitting:.3f} fits in place of {booked:.3f}"),
    "transposed_digits": later("transposed digits: {fitting} fits in place of {booked}"),
    # Causes that many rows share, each with what to do.
    "shared_cause": later("One cause explains the misfit: {cause}. {advice} {details:sentences}"),
    "rows_went_with_it": later("These rows were removed with it: {rows}."),
    "control_moved": later("control point {point} seems to have moved, by about {size:mm}"),
    "check_control": later("Check its mark and its coordinates, or release it by the role new."),
    "instrument_height_wrong": later(
        "the instrument height at {point} seems to be {fitting:.3f} in place of {booked:.3f}"
    ),
    "check_instrument_height": later("Check it against the field book, and correct h_station."),
    "centring_wrong": later("the instrument seems to have stood about {size:mm} beside {point}"),
    "check_centring": later("Check the centring, or give that station a name of its own."),
    "second_set_up": later("a second set-up on {point}: the directions {rows} are turned by {size} against the others"),
    "check_sets": later("Give them a set of their own."),
    "prism_wrong": later("the distances from {point} are about {size:mm} {sense}"),
    "check_prism": later("Check the prism constant that was set at that station."),
    "scale_error": later("scale error: {distances} are about {size:ppm} {sense}"),
    "check_scale": later(
        "Check the reduction to the grid, its heights and the control's scale, or estimate the scale as an unknown."
    ),
    "constant_error": later("constant error: {distances} are about {size:mm} {sense}"),
    "check_constant": later("Check the prism constant, or estimate the constant as an unknown."),
    "index_error": later("all zenith angles are off by about {size}"),
    "check_index": later("Check the instrument's index error, or measure in both faces."),
    "all_distances": later("all distances"),
    "distances_of_group": later("the distances of the group {group}"),
    "too_long": later("too long"),
    "too_short": later("too short"),
    # Conditions and scatter.
    "conditions_contradicted": later(
        "The observations contradict the exact row {rows} ({points}), which was enforced all the same. Check that it "
        "really holds. {details:sentences}"
    ),
    "conditions_strained": later(
        "These exact rows fail their test, and were enforced all the same: {rows}. Mend any fault first, then check "
        "that they really hold."
    ),
    "condition_fails": later("the observations contradict this condition"),
    "figures_open": later(
        "{count} of {total} conditions do not close. Check the observations that are in most of them: {rows}."
    ),
    "scatter_too_large": later(
        "The residuals are {ratio:.2f} times as large as the standard deviations lead one to expect, and no single "
        "cause explains that. Check the standard deviations and the input as a whole, or take the precision from the "
        "residuals."
    ),
    "scatter_slightly_large": later(
        "The residuals are {ratio:.2f} times as large as expected. The global test notices that, but it is too little"
        " to matter."
    ),
    "group_scatters": later(
        "The residuals of the group {group} are {ratio:.1f} times as large as its standard deviations lead one to "
        "expect. Correct those, or estimate variance components."
    ),
    # The check of control points.
    "control_from_a_failed_run": later("The control comes from a run that is not trusted. Mend that run first."),
    "no_control_to_check": later(
        "No observation touches a fixed or weighted point, so there is no control to check. Set the roles."
    ),
    "control_point_moved": later(
        "The observations put the control point {points} about {size:mm} from where it is given. Check its mark and "
        "its coordinates, or release it by the role new."
    ),
    "control_points_alike": later(
        "One of the control points {points} has moved, but they cannot be told apart. Tie in a further control point."
    ),
    "row_fits_worse": later(
        "The row {rows} fits worse than any control point, and was left out of this check. Check it."
    ),
    "row_explains_as_much": later(
        "An error in observation {rows} would explain as much as a shift of {points}. Check it too."
    ),
    "checked_in_part": later("not checked in every direction"),
    "one_mark_by_place": later(
        "{second} lies only {gap:mm} from {first}. If they are one mark, enter {first} as same_as of {second}; the "
        "observations then check each other."
    ),
}
