"""Checks against measured points."""

from __future__ import annotations

from ...language import later

SENTENCES = {
    "check_plan_only": later("The rule '{name}' has no limit for heights. Judge in plan, or give your own limit."),
    "check_class_needed": later(
        "This rule needs a class. Give it as the limit in mm, such as 100 for the class of 10 cm."
    ),
    "check_id_repeated": later(
        "{table} has these ids more than once, at different places: {points}. Rename them, or match by place."
    ),
    "check_no_common_id": later("{table} and {checks} share no id. Choose the id fields, or match by place."),
    "check_none_near": later(
        "No point of {checks} lies within {radius:g} m of a point or vertex of {table}. Check the CRS and the id "
        "fields, or widen the search radius."
    ),
    "check_nothing_to_compare": later(
        "{table} and {checks} have no pair with the coordinates to compare, other than the "
        "layer's own "
        "control. Check"
        " that both have positions, or heights if you judge those."
    ),
    "check_too_few_to_fit": later(
        "This rule first fits the layer to the check points. That takes {least} of them, and there are "
        "{count}. "
        "Measure more."
    ),
    "check_by_id": later("The check points were matched by id."),
    "check_by_place": later("The check points were matched by place, within {radius:g} m."),
    "check_exclude_unknown": later("These are to be left out, but are no check points: {names}. Check their spelling."),
    "check_unmatched_id": later(
        "These check points are not in the layer, and were not compared: {points}. Check their ids."
    ),
    "check_unmatched_place": later(
        "These check points have no point or vertex of their own within {radius:g} m, so the layer may be worse than "
        "the figures say: {points}. Widen the search radius, or leave them out."
    ),
    "check_incomplete": later(
        "These check points, or their partners, lack the coordinate to compare: {points}. Complete them, or leave "
        "them out."
    ),
    "check_ambiguous": later(
        "These check points lie almost as near to a second vertex. The nearer was taken, which may flatter the layer:"
        " {points}. Match by id, or leave them out."
    ),
    "check_own_control": later("These check points are the layer's own fixed control, and were not used: {points}."),
    "check_untrusted": later(
        "These check points, or their partners, come from a run that does not trust them: {points}. Mend that run, or"
        " leave them out."
    ),
    "check_not_independent": later(
        "The check points have exactly the layer's coordinates. Use points that were measured independently."
    ),
    "check_too_coarse": later(
        "These check points are too imprecise for this limit, which asks for {wanted:mm} or better: {points}. Measure"
        " them better."
    ),
    "check_shift": later(
        "Much of the difference is one shift: {east:mm} east and {north:mm} north. Look for a different datum or "
        "control."
    ),
    "check_height_shift": later(
        "Much of the difference is one shift in height, of {height:mm}. Look for a different height system or geoid."
    ),
    "check_axes_unequal": later(
        "The errors in east and north differ too much for the NSSDA's formula, so it gives no figure in plan."
    ),
    "check_unused": later("left out"),
    "check_no_partner": later("it has no partner in the layer"),
    "check_no_coordinate": later("a coordinate is missing"),
    "check_too_far": later("the difference exceeds the limit"),
    "check_over_threshold": later("over the threshold that only a few may exceed"),
    "check_rival": later("a second vertex is almost as near"),
}
