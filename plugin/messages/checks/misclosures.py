"""Misclosures of traverses and parcels."""

from __future__ import annotations

from ...language import later

SENTENCES = {
    "no_closed_traverse": later(
        "No traverse closes on control or on itself. It needs a horizontal distance, or a slope distance with its "
        "zenith angle, on each leg, and angles, directions or azimuths between them."
    ),
    "route_point_unknown": later(
        "The routes name '{name}', which is no point of the survey. Separate points by commas, and routes by "
        "semicolons."
    ),
    "route_open": later(
        "The route {route} does not close. Let it run from control to control, or end where it starts."
    ),
    "route_leg_missing": later("No distance was measured from {first} to {second}. Correct the route."),
    "closure_fails": later(
        "{name} misses by {gap:mm}, and {limit:mm} is allowed. Compare its values with their source. {hints:sentences}"
    ),
    "traverse_angles_fail": later(
        "The angles of {name} do not close. Compare them with the field book, and check the backsights. "
        "{hints:sentences}"
    ),
    "closure_hint_angle": later("One wrong angle would explain it, at: {candidates}."),
    "closure_hint_leg": later("One wrong length would explain it: {candidates}."),
    "closure_hint_bearing": later("One wrong bearing would explain it: {candidates}."),
    "closure_at_sea_level": later(
        "No real height is given. A site {height:.0f} m high would change a misclosure by {size:mm}. Give the mean "
        "height and turn the reduction on, unless the distances are reduced already."
    ),
    "closure_not_reduced": later(
        "The reductions from the ground to the grid are off, but would change a misclosure by {size:mm}. Turn them "
        "on, unless the distances are reduced already."
    ),
    "closure_reductions_unknown": later(
        "It is not known whether the distances need reducing to the grid. {cause:sentences}"
    ),
    "traverse_open": later(
        "These stations lie on no closed traverse, so no misclosure checks them: {points}. Close the traverse, or "
        "check them in an adjustment."
    ),
    "closure_incomplete": later("an angle is missing on this route"),
    "closure_angles_off": later("the angular misclosure exceeds its limit"),
    "closure_length_only": later("without a backsight, only the distance between its ends is checked"),
    "closure_too_wide": later("the misclosure exceeds its limit"),
    "courses_none": later("{table} has no rows. Give one for each course."),
    "course_without_bearing": later("the course has no bearing. Give one; for a curve that of its chord"),
    "course_without_length": later("the course has no distance above 0. Give one, or an arc with its radius"),
    "course_without_radius": later("the arc has no radius. Give one, negative for a curve to the left"),
    "course_radius_too_small": later("the radius is too small for this chord or arc. Correct one of them"),
    "course_arc_disagrees": later(
        "the distance is not the chord of this arc and radius. Correct one of them, or leave the distance empty"
    ),
}
