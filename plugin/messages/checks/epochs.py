"""Comparisons of two surveys."""

from __future__ import annotations

from ...language import later

SENTENCES = {
    "first_survey": later("First survey"),
    "second_survey": later("Second survey"),
    "in_survey": later("{survey}: {said}"),
    "epochs_nothing_shared": later(
        "The two surveys determine too few of the same marks to be compared. Check that the marks have the same ids "
        "in both, and that both determine the chosen coordinates."
    ),
    "epochs_too_large": later(
        "The surveys share {count:,} coordinates, and the limit is {most:,}. Compare plan and height apart, or the "
        "area in parts."
    ),
    "epochs_marks_doubted": later(
        "An error in one of the surveys may reach these marks, so their shifts prove nothing: {points}. Mend that "
        "survey first."
    ),
    "epochs_unlike": later(
        "The surveys are not of like precision: their residuals are {first:.2f} and {second:.2f} times the given "
        "standard deviations. Check those standard deviations."
    ),
    "epochs_variance_estimated": later(
        "The precision comes from the residuals: the given standard deviations count {first:.2f} times in the first "
        "survey and {second:.2f} times in the second."
    ),
    "mark_moved": later("{points} moved by {size:mm}. Do not use its earlier coordinates."),
    "epochs_unconfirmed": later(
        "These marks differ, but a blunder that no check would reveal could do the same: {points}. Measure them "
        "again, from another station."
    ),
    "epochs_first_only": later("Only the first survey determines these marks, so they have no shift: {points}."),
    "epochs_second_only": later("Only the second survey determines these marks, so they have no shift: {points}."),
    "epochs_neither": later("The surveys give nothing to compare at these marks: {points}."),
    "epochs_no_stable_set": later(
        "The marks differ, and no group of them kept its shape, so it cannot be told which moved. Check the ids and "
        "the units, and include marks on firm ground."
    ),
    "epochs_rival_sets": later(
        "Two equally large groups each kept their shape and moved against each other: {first}; and {second}. Include "
        "more marks on firm ground, to tell which stayed."
    ),
    "epochs_scale_differs": later(
        "The second survey is {scale:ppm} larger in scale than the first, and this was not counted as movement. Check"
        " the distance meter and its corrections. If the ground itself stretched, set the scale to 'The same in "
        "both'."
    ),
    "epochs_deformed": later(
        "No single one of these marks moved measurably, but together they changed their shape: {points}. Look for a "
        "slow deformation, or for an error that many observations share."
    ),
    "epochs_few_stable": later(
        "Of {count:,} marks only these kept their shape, and all shifts refer to them: {points}. Make sure that they "
        "stand on firm ground."
    ),
}
