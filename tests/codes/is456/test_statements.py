"""These tests cover what an IS 456 sheet states about the basis of its result. Values are calculated by hand."""

from support.figures import assert_figures, load, said


def test_ties_that_are_not_checked_for_shear_are_shown_to_be_unnecessary(column):
    calc = column(load(0, Vy=9), bars="4-T10", ties="8 mm @ 200 mm")
    d = 450 - 40 - 8 - 5
    assert_figures(calc, {"V_uc,y": 0.29 * 450 * d, "maximum-shear-stress: limit": 3.1})
    assert "not checked as shear reinforcement" in said(calc)
    assert "not checked as shear reinforcement" not in said(column(load(0, Vy=200)))


def test_the_description_gives_the_pitch_on_which_the_increase_for_a_helix_depends(column):
    keys = {"section": "{diameter: 400 mm}", "bars": "6-T16", "ties": None}
    described = dict(column(keys, spiral="8 mm @ 45 mm").description)
    assert "25 mm to 53.33 mm" in described["Increase for helix"]  # The core is 320 mm across, and 320/6 = 53.33.
    assert "Increase for helix" not in dict(column(keys, spiral="8 mm @ 100 mm").description)


def test_the_ends_are_described_as_in_table_28(column):
    words = said(column({"psi": "{top: pinned, bottom: fixed}"}))
    assert "both ends are held in position. The top is free to rotate, and the bottom is restrained" in words


def test_a_check_by_clause_39_3_is_not_titled_as_bending(column):
    def title(keys):
        return next(each.title for each in column(keys, length="3 m").checks if each.id == "strength")

    assert "bending" not in title(load(500))
    assert "bending" in title(load(500, Mx=10))
