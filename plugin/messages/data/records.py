"""Why a record of a survey file was left out or is doubted: pieces of other sentences."""

from __future__ import annotations

from ...language import later

SENTENCES = {
    "record_at_line": later("line {line} ({cause})"),
    "point_at_line": later("{name} (line {line})"),
    "record_unknown": later("the unknown record '{record}'"),
    "record_incomplete": later("a value is missing or impossible"),
    "record_number": later("'{text}' is not a number"),
    "record_angle": later("'{text}' is not degrees, minutes and seconds"),
    "record_bearing": later("a bearing exceeds a right angle"),
    "record_unit": later("the unknown unit '{unit}'"),
    "record_own_station": later("a sight to the station itself"),
    "record_negative_distance": later("a negative distance"),
    "record_zenith": later("an impossible zenith angle"),
    "record_empty": later("no point, or nothing measured"),
    "record_lone_staff": later("a staff reading without its backsight or foresight"),
    "record_resection_lost": later("a resection that gave no station"),
    "record_setup_unknown": later("the unknown set-up '{name}'"),
    "record_corner_unknown": later("the parcel's point {name} has no coordinates"),
    "record_geographic": later("latitude and longitude need a CRS"),
    "record_covariance": later("the covariances are impossible"),
    "flag_disagree": later("the pointings to this target disagree"),
    "flag_wrong": later("a wrong pointing, left out of the mean"),
    "doubt_offset": later("an offset could not be applied"),
    "doubt_constant": later("a constant of the prism or the distance meter was not applied"),
    "doubt_differs": later("{gap:mm} from the instrument's own result"),
    "doubt_held": later("the station is held at the instrument's own result"),
    "doubt_not_fixed": later("the GNSS solution had no fixed ambiguities"),
    "unit_packed": later("DDD.MMSS"),
    "unit_to_the_turn": later("{turn} to the full circle"),
    "xml_attribute_missing": later("the attribute {name} is missing"),
    "landxml_no_units": later("the element Units is missing"),
    "landxml_unit_unknown": later("a unit is none of the LandXML schema"),
    "gama_networks": later("it holds {count} networks, where gama-local takes one"),
    "gama_attribute": later("{name} is '{value}', but may only hold {choices}"),
    "gama_fixed_twice": later("the fixed point {name} is given again with other coordinates"),
    "gama_matrix": later("its dim, band and {entries} entries do not fit the {size} observations before it"),
    "starnet_names": later("'{text}' is not {count} names of points"),
}
