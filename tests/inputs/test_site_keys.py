"""Keys that Material owns are not dropped when they were meant for the calculation."""

import pytest

from support.sheets import EN_1992, compute, failed, write


def spacing_ratio(result):
    return max(check["ratio"] or 0 for check in result["checks"] if check["id"] == "ties")


@pytest.mark.parametrize("links", ["H6 @ 600 mm", "H6 @ 600 mm c/c", "{size: 6 mm, spacing: 600 mm}"])
def test_links_means_ties(solve, links):
    result = solve(**EN_1992, links=links)
    assert spacing_ratio(result) == pytest.approx(600 / 400) and "ties" in failed(result)
    assert result["fingerprint"] == solve(**EN_1992, ties=links)["fingerprint"]


def test_links_in_a_defaults_file_and_with_a_bar_number(tmp_path, solve):
    write(tmp_path / "_defaults.yml", "links: #4 @ 20 in\n")
    assert spacing_ratio(solve()) == pytest.approx(20 / 16)


@pytest.mark.parametrize(
    "keys",
    [
        {"links": "[index.md, {Code: 'https://example.org'}, {More: [a/b.md#c]}]"},
        {"pin": "true", "search": "{boost: 2}", "categories": "[Columns, B]", "hide": "[toc]", "template": "a.html"},
    ],
)
def test_the_values_of_the_site_pass_through(solve, keys):
    assert solve(**keys)["fingerprint"] == solve()["fingerprint"]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"links": "[H8 @ 200 mm c/c]"}, "links"),
        ({"links": "#4 @ 9 in", "ties": "#4 @ 9 in"}, "two names for one key"),
        ({"pin": "top"}, "psi"),
        ({"search": "{sizes: [#8]}"}, "'limits'"),
        ({"categories": "C"}, "'category: B'"),
        ({"hide": "[solution]"}, "exercise: true"),
        ({"template": "typical.md"}, "_defaults.yml"),
    ],
)
def test_a_value_that_was_meant_for_the_calculation_is_an_error(tmp_path, keys, words):
    [problem] = compute(tmp_path, **keys).problems
    assert words in problem.message and problem.place.line > 1


def test_links_on_a_page_of_prose_or_a_worksheet(tmp_path):
    assert compute(tmp_path, "---\nlinks: [a.md]\n---\nText").problems == []
    assert compute(tmp_path, "---\ncalc: worksheet\nlinks: H8 @ 200 mm\n---\n").problems != []
