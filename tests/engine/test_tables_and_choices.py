import pytest

from tests.helpers import answer, flat, method, named_in, refusal, solved, values, warnings_of

TABLES = {
    "wire": {
        "columns": ["name", "d [mm]", "S [MPa]", "cost"],
        "rows": [["thin", 1, 2000, 3], ["medium", 2, 1800, 1], ["thick", 4, 1500, 2]],
    }
}
CASES = [{"cases": [{"if": "x < 1", "equation": "y = 0.5*x", "why": "small"}, {"equation": "y = x - 0.5"}]}]


def test_a_conditional_says_which_case_held_and_works_in_reverse():
    assert "Here x = 0.4 < 1: small." in flat(solved({"x": 0.4}, CASES, {"y": None}))
    assert [answer({"y": y}, CASES, "x") for y in (0.2, 3)] == pytest.approx([0.4, 3.5])


def test_no_case_applies():
    assert "none of its cases" in refusal({"x": 2}, [{"cases": CASES[0]["cases"][:1]}], {"y": None})


@pytest.mark.parametrize(
    ("given", "entry", "value", "said"),
    [
        ({"kind": "Medium"}, {"look_up": "wire", "where": {"name": "kind"}}, 1800, "row medium of the table wire"),
        ({"x": "0.4 cm"}, {"look_up": "wire", "where": {"d": "x"}}, 1500, "row thick"),
        ({"x": "1.1 mm"}, {"look_up": "wire", "at_least": {"d": "x"}}, 1800, "1 mm < x = 1.1 mm ≤ 2 mm"),
        ({"x": "3 mm"}, {"interpolate": "wire", "at": {"d": "x"}}, 1650, "2 mm ≤ x = 3 mm ≤ 4 mm"),
        ({"x": f"{8**0.5} mm"}, {"interpolate": "wire", "at": {"d": "x"}, "log": True}, 1650, "ln"),
    ],
)
def test_reading_a_table(given, entry, value, said):
    solution = solved(given, [entry | {"get": "S"}], {"S": "MPa"}, tables=TABLES)
    assert values(solution) == {"S": pytest.approx(value)}
    assert said in flat(solution)


def test_interpolation_works_in_reverse_and_never_extrapolates():
    entry = {"interpolate": "wire", "at": {"d": "x"}, "get": "S"}
    assert answer({"S": "1900 MPa"}, [entry], "x", "mm", tables=TABLES) == pytest.approx(1.5)
    assert "runs from 1 mm to 4 mm" in refusal({"x": "5 mm"}, [entry], {"S": None}, tables=TABLES)


@pytest.mark.parametrize(
    ("given", "where", "words"),
    [
        ({"k": "thik"}, {"name": "k"}, "Did you mean thick"),
        ({"k": "3 mm"}, {"d": "k"}, "no row"),
        ({}, {"dd": "k"}, "no column"),
    ],
)
def test_a_missing_row_or_column(given, where, words):
    assert words in refusal(given, [{"look_up": "wire", "where": where, "get": "S"}], {"S": None}, tables=TABLES)


def each_wire(find, load="5 kN", **more):
    return solved({"P": load}, ["n = S*d^2/P"], find, tables=TABLES, for_each="wire", **more)


def test_one_calculation_for_each_row():
    assert values(each_wire({"n": None})) == {"n": pytest.approx([0.4, 1.44, 4.8])}


@pytest.mark.parametrize(
    ("select", "load", "name"),
    [("n > 1", "5 kN", "medium"), ("n > 1", "9 kN", "thick"), ({"where": "n > 1", "greatest": "cost"}, "1 kN", "thin")],
)
def test_selecting_a_row_shows_the_candidates(select, load, name):
    solution = each_wire({"name": None}, load, select=select)
    assert values(solution) == {"name": name}
    assert all(row in flat(solution) for row in ("thin", "medium", "thick", "yes ←"))


def test_no_row_will_do():
    with pytest.raises(Exception, match="no row of the table wire meets `n > 9`"):
        each_wire({"name": None}, select="n > 9")


def test_rows_can_name_materials_and_each_is_checked_for_range():
    tables = {"t": {"columns": ["material", "t [mm]"], "rows": [["1020 CD", 1], ["1050 CD", 20]]}}
    components = {"steel": method("material", "material"), "wall": method("pressure.thin_sphere", "p r t")}
    problem = {"p": "1 MPa", "r": "100 mm"}, ["n = steel.S_y/wall.sigma_t"], {"n": None}
    more = {"tables": tables, "for_each": "t", "components": components}
    solution = solved(*problem, **more, neglect="range")
    assert values(solution) == {"n": pytest.approx([390 / 50, 580 / 2.5])}
    assert "in row 1050 CD: the wall is too thick" in refusal(*problem, **more)


def choose(x, **choice):
    return solved(named_in({"x": x}, choice), [], {"c": choice})


SIGNS = [
    {"text": "positive", "if": "x > 0"},
    {"text": "large", "if": "abs(x) > 5"},
    {"text": "neither", "otherwise": True},
]
VALUES = [{"text": "x", "value": "x"}, {"text": "square", "value": "x^2"}]


@pytest.mark.parametrize(
    ("x", "choice", "value"),
    [
        ("1.01 in", {"nearest": "x", "options": ["20 mm", "25.4 mm", "unknown"]}, "25.4 mm"),
        (7, {"nearest": "x", "options": [1, 2, {"text": "none", "otherwise": True}]}, "none"),
        (2, {"options": SIGNS}, "positive"),
        (-2, {"options": SIGNS}, "neither"),
        (9, {"options": SIGNS, "pick": "all"}, ["positive", "large"]),
        (0.5, {"options": VALUES, "pick": "greatest"}, "x"),
        (2, {"options": VALUES, "pick": "descending"}, ["square", "x"]),
        (2, {"true_if": "x < 1"}, "False"),
        (2, {"is": True, "why": "Because."}, "True"),
    ],
)
def test_a_choice(x, choice, value):
    assert values(choose(x, **choice)) == {"c": value}


def test_a_result_far_from_every_option_draws_a_warning():
    assert "no option is close" in warnings_of(choose(7, nearest="x", options=[1, 2]))


@pytest.mark.parametrize(
    ("x", "choice", "words"),
    [
        (9, {"options": SIGNS}, "all hold"),
        (0, {"options": SIGNS[:2]}, "none of the options"),
        (1.5, {"nearest": "x", "options": [1, 2]}, "equally near"),
        (1, {"options": ["a", "b"]}, "nothing says"),
        (1, {"is": False}, "needs the reason"),
        ("1 N", {"nearest": "x", "options": ["1 mm", "2 mm"]}, "cannot compare a force"),
    ],
)
def test_a_choice_that_cannot_be_made(x, choice, words):
    assert words in refusal({"x": x}, [], {"c": choice})


def test_an_empty_cell_does_not_fall_back_on_a_symbol():
    table = {"columns": ["name", "x"], "rows": [["a", 1], ["b", None]]}
    said = refusal({"x": {"symbol": 1}}, ["y = 2*x"], ["y"], tables={"t": table}, for_each="t")
    assert "y is not determined" in said


OFF_TABLE = {
    "tables": {
        "rods": {"columns": ["d [mm]"], "rows": [[10], [20], [90]]},
        "sizes": {"columns": ["d [mm]", "k"], "rows": [[10, 1], [30, 3]]},
    },
    "for_each": "rods",
}
FACTOR = [{"interpolate": "sizes", "at": {"d": "d"}, "get": "k"}]


@pytest.mark.parametrize(
    "select", ["k >= 2", {"where": "k >= 2", "least": "d"}, {"where": "d < [50 mm]", "greatest": "k"}]
)
def test_select_passes_over_a_failed_row_that_it_could_not_choose(select):
    assert values(solved({}, FACTOR, {"d": "mm", "k": None}, select=select, **OFF_TABLE)) == {"d": 20, "k": 2}


@pytest.mark.parametrize("select", ["k >= 3", {"where": "k >= 2", "greatest": "d"}, {"least": "k"}])
def test_select_stops_at_a_failed_row_that_it_might_choose(select):
    assert "in row 90 mm" in refusal({}, FACTOR, {"d": "mm", "k": None}, select=select, **OFF_TABLE)
