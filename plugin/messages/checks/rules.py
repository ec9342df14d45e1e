"""Rules, rule files and checks of precision."""

from __future__ import annotations

from ...language import later

SENTENCES = {
    "rule_repealed": later("This rule was repealed on {date}."),
    "rule_secondary": later("The formulas come from secondary sources, not from the rule's own text."),
    "rule_secondary_limit": later(
        "The limit comes from a secondary source; the quantity was read in a reprint of the rule."
    ),
    "rule_from_instruction": later("The figures come from the authority's instruction, not from the rule's own text."),
    "rule_superseded": later("A later edition exists. Check which one applies to your work."),
    "rule_undated": later("The date of this edition is not known. Check that it still applies."),
    "rule_point_error": later(
        "The limit is the ordinance's. Taking √(a² + b²) as the point error is this plugin's reading; the ordinance's"
        " definition is not verified."
    ),
    "rule_not_read": later("The rule file {file} cannot be read: {cause}. Choose another file."),
    "rule_not_json": later(
        "{file}, line {line}: this is not valid JSON in UTF-8. Check its commas, quotation marks and brackets."
    ),
    "rule_entry_refused": later("{file}: {cause}."),
    "rule_entry_missing": later("the entry '{entry}' is missing or empty. Add it"),
    "rule_entry_unknown": later("the entry '{entry}' is not known here. Use one of: {words}"),
    "rule_entry_word": later("'{entry}' must be one of: {words}"),
    "rule_entry_text": later("'{entry}' must be text in quotation marks"),
    "rule_entry_number": later("'{entry}' must be a number that is not negative"),
    "rule_entry_flag": later("'{entry}' must be true or false"),
    "rule_entry_list": later("'{entry}' must be a list in square brackets, with each limit in braces"),
    "rule_limits_overlap": later(
        "it is not clear which limit applies. Give each its own class or level, and give those to all or none"
    ),
    "rule_tests_other": later(
        "The rule in {file} tests '{found}', and this algorithm tests '{wanted}'. Choose another file or algorithm."
    ),
    "rule_class_needed": later(
        "The rule '{name}' has the classes {classes}. Give one of them as the class in the rule file."
    ),
    "rule_without_classes": later("The rule '{name}' has no classes. Leave the class in the rule file empty."),
    "rule_level_needed": later("The rule '{name}' has the levels {levels}. Give a field or zones that hold them."),
    "rule_word_unknown": later("'{text}' is not a known {meaning}. Use one of: {words}"),
    "rule_limit_needed": later("This standard needs a limit. Give one, or choose another standard."),
    "own_limits_missing": later("Own limits need a limit, a limit field or zones. Give one of them."),
    "own_limit_beside_standard": later(
        "An own limit is given together with a standard. Choose the standard 'Own limits', or leave the limit empty."
    ),
    "zone_field_missing": later("The zones need a zone field. Choose the field that holds their level or limit."),
    "limit_for_pairs": later(
        "This limit is for pairs of points, and {table} has no length column. Use relative ellipses or boundaries."
    ),
    "limit_for_points": later("These limits are for points, and {table} holds pairs. Use the adjusted points."),
    "tolerance_input_untrusted": later(
        "{table}: these are not trusted, so they cannot pass: {points}. Mend the run that made them."
    ),
    "tolerance_unchecked_points": later(
        "These are precise enough, but rest on an observation that nothing checks, so a blunder would go unseen: "
        "{points}. Measure them a second time, independently."
    ),
    "tolerance_control_unknown": later(
        "{table} has no column 'controlled', so it is not known whether anything checks its rows."
    ),
    "tolerance_not_boundaries": later(
        "The rule is for adjacent corners, and the pairs in {table} may be others. Use the boundaries that 'Adjust "
        "parcels' gives."
    ),
    "tolerance_undetermined": later("the point is undetermined"),
    "tolerance_held": later("held fixed, so this run says nothing of its precision"),
    "tolerance_no_figure": later("it has no precision figure"),
    "tolerance_no_limit": later("no limit applies to it"),
    "tolerance_imprecise": later("not precise enough"),
    "tolerance_uncontrolled": later("it rests on an observation that nothing checks"),
    "tolerance_unreliable": later("not reliable enough"),
    "tolerance_untrusted": later("its run failed a test, so its precision figure does not hold"),
    "tolerance_no_reliability": later("it has no reliability figure"),
    "tolerance_unchecked": later("precise enough, but it rests on an observation that nothing checks"),
}
