"""How a load case's names, slots and parts behave, whatever its mechanics."""

from math import pi

import pytest

import solver
from solver.common.messages import alike, closest
from tests.helpers import answer, flat, refusal, remarks_of, said_of, solved, values

ROUND = {"shape": "round", "diameter": "20 mm"}
Z, A = pi * 20**3 / 32, pi * 20**2 / 4
STRENGTHS = {"S_ut": "600 MPa", "S_y": "450 MPa"}
SHAFT = {"material": STRENGTHS, "section": ROUND, "loads": [{"bending": "50 N*m"}], "rotating": True}
BEAM = {"supports": {"A": 0, "B": "L"}, "loads": [{"force": "F", "at": "L/2"}]}
SPAN = {"F": "1 kN", "L": "2 m"}


def shaft(checks, find, given=None, **slots):
    return {"given": given or {}, "find": find, "components": {"shaft": SHAFT | slots}, "checks": checks}


def test_a_given_fills_no_slot_by_its_name():
    assert "fatigue needs `finish`" in refusal(**shaft({"fatigue": {}}, ["n"], {"finish": "machined"}))


def test_a_given_word_fills_the_slot_that_names_it():
    solution = solved(**shaft({"fatigue": {"finish": "skin"}}, ["k_a"], {"skin": "hot-rolled"}))
    assert values(solution)["k_a"] == pytest.approx(38.6 * 600**-0.650)


def test_a_bare_symbol_must_have_one_owner():
    assert "fatigue.n or static.n" in refusal(**shaft({"fatigue": {"S_e": "200 MPa"}, "static": {}}, ["n"]))


def test_a_given_is_not_passed_off_as_the_result_of_its_symbol():
    assert "ask for static.n" in refusal(**shaft({"static": {}}, ["n"], {"n": "900 rpm"}))


def test_an_equation_takes_no_result_by_its_bare_symbol():
    assert "write beam.M_max" in refusal(SPAN, ["twice = 2*M_max"], ["twice"], components={"beam": BEAM})


def test_an_equation_for_a_result_is_a_condition():
    solution = solved({"L": "2 m"}, ["beam.B.R = [3 kN]"], {"F": "kN"}, components={"beam": BEAM})
    assert values(solution) == {"F": pytest.approx(6)}


def test_setting_a_result_is_a_condition():
    problem = solver.loads(f"title: T\ngiven: {SPAN}\ncomponents: {{beam: {BEAM}}}\nfind: [M_max]")
    solution = problem.solve(set={"beam.M_max": "750 N*m"}, find={"L": "m"})
    assert values(solution) == {"L": pytest.approx(3)}


def test_a_stated_result_needs_none_of_its_inputs():
    solution = solved(**shaft({"fatigue": {"k_a": 0.8, "k_b": 0.9}}, {"S_e": "MPa"}))
    assert values(solution)["S_e"] == pytest.approx(0.8 * 0.9 * 300) and not solution.warnings


def test_an_exact_result_that_is_stated_wrongly_is_refused_unless_that_is_neglected():
    problem = shaft({}, {"sigma_b": "MPa"}, I="9000 mm^4")
    assert "I is given as 9000 mm^4" in refusal(**problem)
    solution = solved(**problem, neglect="mismatch")
    assert values(solution)["sigma_b"] == pytest.approx(50e3 * 10 / 9000)
    assert "Use each value as it is given" in flat(solution)


@pytest.mark.parametrize(("stated", "is_refused"), [(1943, False), (2300, True)])
def test_a_rolled_shape_may_have_the_second_moment_of_its_table(stated, is_refused):
    """Without its fillets, an IPE 200 has 1846 cm⁴."""
    section = {"shape": "I", "depth": "200 mm", "width": "100 mm", "flange": "8.5 mm", "web": "5.6 mm"}
    beam = {"section": section | {"I": f"{stated} cm^4"}, "loads": [{"bending": "10 kN*m"}]}
    assert ("I is given as" in said_of({}, find=["sigma_b"], components={"beam": beam})) == is_refused


def test_a_standard_strength_cannot_stay_when_the_grade_changes():
    joint = {"is": "bolted_joint", "thread": "M20", "grade": "g", "S_p": "600 MPa"}
    parts = {"a": {"find": ["F_p"]}, "b": {"given": {"g": "class 10.9"}, "find": ["F_p"]}}
    assert "S_p is given as 600 MPa" in refusal({"g": "class 8.8"}, components={"joint": joint}, parts=parts)


def test_a_slip_in_a_slot_is_refused_whatever_the_given_is_called():
    element = {"material": {"S_y": "a"}, "sigma_x": "100 MPa"}
    said = refusal({"a": "250 GPa"}, find=["n"], components={"element": element}, checks={"static": {}})
    assert "a = 250 GPa looks like a slip" in said


def test_a_failing_check_is_reported_though_nobody_asks():
    solution = solved(**shaft({"static": {"factor": 10}}, {"shaft.A": "mm^2"}))
    assert "The check static fails." in flat(solution)


def test_parts_merge_mappings_replace_lists_and_remove_with_null():
    bar = {"material": {"S_ut": "200 MPa", "S_uc": "700 MPa"}, "section": ROUND, "loads": [{"tension": "10 kN"}]}
    changes = {
        "a": {},
        "b": {"notches": None},
        "c": {"material": {"S_ut": "300 MPa"}},
        "d": {"loads": [{"compression": "10 kN"}]},
    }
    parts = {label: {"components": {"bar": own}, "find": ["n"]} for label, own in changes.items()}
    solution = solved({}, components={"bar": bar | {"notches": {"B": {"K_t": 2}}}}, checks={"static": {}}, parts=parts)
    strengths = {"a.n": 200 / 2, "b.n": 200, "c.n": 300 / 2, "d.n": 700 / 2}
    assert values(solution) == pytest.approx({name: each * A / 10e3 for name, each in strengths.items()})


def test_a_given_can_be_a_result_of_an_earlier_part():
    parts = {"a": {"find": {"beam.B.R": "kN"}}, "b": {"given": {"F": "3*a.beam.B.R"}, "find": {"M_max": "N*m"}}}
    assert values(solved(SPAN, components={"beam": BEAM}, parts=parts))["b.M_max"] == pytest.approx(1500 * 2 / 4)


def test_a_statement_prints_a_result():
    solution = solved(**shaft({}, {"sigma_b": "MPa"}), statement="Its section has {{ shaft.I }}.")
    assert "Its section has 7854 mm⁴." in flat(solution)


def test_zero_degrees_is_a_temperature():
    solution = solved(**shaft({"fatigue": {"temperature": "0 °C"}}, ["k_d"]))
    assert values(solution)["k_d"] == pytest.approx(0.99)


def test_a_unit_that_is_also_a_given_of_its_kind_is_refused():
    beam = BEAM | {"loads": [{"force": "2N", "at": "L/2"}, {"force": "N", "at": "L/4"}]}
    assert "Write `2*N`" in refusal({"N": "5 kN", "L": "1 m"}, find=["M_max"], components={"beam": beam})


def test_a_groove_must_be_narrower_than_the_shaft_beside_it():
    notches = {"C": {"is": "groove", "larger": "20 mm", "radius": "2 mm"}}
    assert "unless the notch has `smaller`" in refusal(**shaft({"fatigue": {"S_e": "200 MPa"}}, ["n"], notches=notches))


def test_a_solid_shafts_chart_on_a_tube_is_stated():
    slots = {
        "section": {"shape": "tube", "outside": "30 mm", "inside": "20 mm"},
        "notches": {"C": {"is": "shoulder", "larger": "36 mm", "radius": "2 mm"}},
    }
    assert "those for a solid shaft" in flat(solved(**shaft({"fatigue": {"S_e": "200 MPa"}}, ["n"], **slots)))


POST = {"section": ROUND, "loads": [{"compression": "50 kN"}]}


@pytest.mark.parametrize(
    "asked",
    [
        {"checks": {"stress": "bar.sigma_ax <= S"}, "find": ["stress.holds"]},
        {"find": {"safe": {"if": "S >= bar.sigma_ax", "then": "Safe.", "else": "Unsafe."}}},
    ],
)
def test_a_limit_is_not_met_by_a_sign(asked):
    assert "Write `abs(bar.sigma_ax)`" in refusal({"S": "100 MPa"}, components={"bar": POST}, **asked)


@pytest.mark.parametrize(("check", "holds"), [("abs(bar.sigma_ax) <= S", False), ("-2*S <= bar.sigma_ax <= S", True)])
def test_a_signed_result_is_limited_in_size_or_on_both_sides(check, holds):
    solution = solved({"S": "100 MPa"}, find=["stress.holds"], components={"bar": POST}, checks={"stress": check})
    assert values(solution) == {"stress.holds": holds}


@pytest.mark.parametrize(("load", "result"), [({"torque": "300 N*m"}, "T_max"), ({"tension": "2 kN"}, "delta_L")])
def test_two_walls_are_not_ignored(load, result):
    walls = {"A": {"at": 0, "type": "fixed"}, "B": {"at": "1 m", "type": "fixed"}}
    bar = {"material": {"E": "200 GPa"}, "section": ROUND, "supports": walls, "loads": [load | {"to": "0.4 m"}]}
    assert "two fixed supports would share" in refusal({}, find=[result], components={"bar": bar})


def test_a_columns_ends_must_agree_with_its_supports():
    column = POST | {"material": {"E": "200 GPa"}, "length": "1 m", "supports": {"A": {"at": 0, "type": "fixed"}}}
    checks = {"buckling": {"ends": "pinned"}}
    assert "make it fixed-free" in refusal({}, find=["P_cr"], components={"column": column}, checks=checks)


def test_a_stepped_member_has_the_stress_of_its_worst_segment():
    thick = {"to": "1 m", "section": ROUND | {"diameter": "30 mm"}}
    bar = {"segments": {"a": thick, "b": {"to": "2 m", "section": ROUND}}, "loads": POST["loads"]}
    assert values(solved({}, find={"sigma_ax": "MPa"}, components={"bar": bar}))["sigma_ax"] == pytest.approx(-50e3 / A)


def test_a_vector_needs_no_spaces():
    frame = "{points: {O: [0,0,0], A: [0,0,150 mm]}, loads: [{at: A, force: [0,2 kN,0]}]}"
    solution = solver.loads(f"title: T\ncomponents:\n  frame: {frame}\nfind: {{frame.OA.M: N*m}}").solve()
    assert values(solution) == {"frame.OA.M": pytest.approx(300)}


CRACKED = {
    "material": {"S_y": "540 MPa", "K_Ic": "66 MPa√m"},
    "width": "100 mm",
    "thickness": "5 mm",
    "loads": [{"tension": {"min": 0, "max": "50 kN"}}],
    "crack": {"is": "centre", "length": "20 mm"},
}


@pytest.mark.parametrize(("where", "left"), [("centre", 80), ("edge", 80), ("double-edge", 60)])
def test_a_static_check_takes_the_section_beside_a_crack(where, left):
    plate = CRACKED | {"crack": {"is": where, "length": "20 mm"}}
    solution = solved({}, find=["n"], components={"plate": plate}, checks={"static": {}})
    assert values(solution)["n"] == pytest.approx(540 * left * 5 / 50e3)


def test_a_crack_cannot_grow_past_fracture():
    growth = {"C": "1e-11 m", "m": 3, "K_ref": "1 MPa√m", "final": "95 mm"}
    problem = {"components": {"plate": CRACKED}, "checks": {"crack_growth": growth}, "neglect": "yielding"}
    assert "breaks before" in refusal({}, find=["N"], **problem)


def test_a_critical_crack_can_keep_a_stated_geometry_factor():
    checks = {"fracture": {"beta": 1.05, "beta_c": 1.05}}
    solution = solved({}, find={"a_c": "m"}, components={"plate": CRACKED}, checks=checks)
    assert values(solution)["a_c"] == pytest.approx((66 / 105) ** 2 / pi)


def test_a_part_that_lasts_but_yields_is_said_to():
    element = {"material": {"S_ut": "600 MPa", "S_y": "300 MPa"}, "sigma_x": {"min": "300 MPa", "max": "340 MPa"}}
    checks = {"fatigue": {"S_e": "200 MPa"}}
    solution = solved({}, find=["n"], components={"element": element}, checks=checks, neglect=["yielding"])
    assert values(solution)["n"] == pytest.approx(1 / (20 / 200 + 320 / 600))
    assert "yields on its first cycle" in remarks_of(solution)


def test_aluminium_has_no_estimated_line():
    problem = shaft({"fatigue": {"finish": "machined", "life": 1e5}}, ["n"], material="2024-T4")
    assert "strength at 10⁶ as `S_e`" in refusal(**problem)


def test_values_in_slots_set_the_system_of_units():
    bar = {"section": {"shape": "round", "diameter": "1 in"}, "loads": [{"tension": "10 kip"}]}
    assert solved({}, find=["sigma_ax"], components={"bar": bar}).answers["sigma_ax"].unit == "kpsi"


@pytest.mark.parametrize(
    ("word", "choices", "meant"),
    [
        ("sigma_b", ["sigma_1", "sigma_2"], None),
        ("S_sy", ["S_y", "S_yc"], None),
        ("tau_avg", ["tau_V"], None),
        ("M_max", ["T_max"], None),
        ("sigma_tensoin", ["sigma_tension"], "sigma_tension"),
        ("S_tu", ["S_ut", "S_uc"], "S_ut"),
        ("s_y", ["S_y"], "S_y"),
    ],
)
def test_advice_does_not_lead_to_another_quantity(word, choices, meant):
    assert closest(word, alike(word, choices), 0) == meant


def test_a_row_is_selected_among_materials():
    """A moment of 100 N·m gives 127 MPa at 20 mm, so a factor of 2 needs more than 1020 HR's 210 MPa."""
    rows = [["soft", 20, "AISI 1020 HR"], ["hard", 20, "AISI 1040 CD"], ["thick", 30, "AISI 1020 HR"]]
    bar = {"material": "steel", "section": {"shape": "round", "diameter": "d"}, "loads": [{"bending": "100 N*m"}]}
    more = {"tables": {"bars": {"columns": ["name", "d [mm]", "steel"], "rows": rows}}, "for_each": "bars"}
    more |= {"components": {"bar": bar}, "checks": {"static": {"factor": 2}}, "select": {"least": "d"}}
    assert values(solved({}, find=["name"], **more)) == {"name": "hard"}


def test_blocks_in_torsion_and_in_bending_take_a_limit_each():
    twist, bend = {"min": "-100 MPa", "max": "100 MPa"}, {"min": "-125 MPa", "max": "125 MPa"}
    element = {"material": {"S_ut": "600 MPa"}, "blocks": {"a": {"tau_xy": twist}, "b": {"sigma_x": bend}}}
    check = {"S_e": "200 MPa"}
    assert "state both" in refusal({}, find=["fatigue.a.n"], components={"element": element}, checks={"fatigue": check})
    checks = {"fatigue": check | {"S_se": "120 MPa"}}
    solution = solved({}, find=["fatigue.a.n", "fatigue.b.n"], components={"element": element}, checks=checks)
    assert list(values(solution).values()) == pytest.approx([1.2, 1.6])


def test_the_best_speed_of_a_belt_loses_no_factor():
    """The power is greatest where the centrifugal tension is a third of the greatest."""
    belt = {"small": "300 mm", "large": "600 mm", "centres": "2 m", "friction": 0.3, "mass": "0.8 kg/m"}
    components = {"flat_belt": belt | {"tension": "1500 N", "speed": "n"}}
    best = answer({}, ["n = argmax(flat_belt.H_max, [100 rpm], [2500 rpm])"], "n", "rad/s", components=components)
    assert best == pytest.approx((1500 / 3 / 0.8) ** 0.5 / 0.15, rel=1e-4)


def test_a_stated_second_moment_cannot_stand_for_segments_that_differ():
    segments = {
        label: {"to": end, "section": {"shape": "round", "diameter": diameter}}
        for label, end, diameter in (("thin", "1 m", "20 mm"), ("thick", "2 m", "30 mm"))
    }
    beam = {"segments": segments, "I": "7854 mm^4", "material": {"E": "200 GPa"}, "supports": {"A": 0, "B": "2 m"}}
    beam["loads"] = [{"force": "100 N", "at": "1 m"}]
    assert "is given as 7854 mm^4" in refusal({}, find=["delta_max"], components={"beam": beam})


def test_an_unknown_in_a_slot_that_nothing_reads_has_a_way_on():
    """ω₂² = ω₁² − 2E/I = 400 − 144."""
    wheel = {"energy": "7.2 kJ", "highest": "20 rad/s", "lowest": "w"}
    said = refusal({}, find=["w"], components={"flywheel": wheel | {"inertia": "100 kg*m^2"}})
    assert "give that value in an equation" in said
    assert answer({}, ["flywheel.I = [100 kg*m^2]"], "w", "rad/s", components={"flywheel": wheel}) == pytest.approx(16)


def test_a_stated_strength_is_enough_for_aluminium_at_a_long_life():
    element = {"material": {"S_ut": "450 MPa", "family": "aluminium"}, "sigma_x": {"min": "-80 MPa", "max": "80 MPa"}}
    checks = {"fatigue": {"S_f": "120 MPa", "life": "5e7"}}
    assert answer({}, [], "n", components={"element": element}, checks=checks) == pytest.approx(1.5)


@pytest.mark.parametrize("change", [{"checks": {"fatigue": {"life": "1e4"}}}, {"given": {"cycles": "1e4"}}])
def test_a_strength_cannot_stay_when_its_life_changes(change):
    element = {"material": {"S_ut": "600 MPa"}, "sigma_x": {"min": "-200 MPa", "max": "200 MPa"}}
    problem = {"components": {"element": element}, "checks": {"fatigue": {"S_f": "300 MPa", "life": "cycles"}}}
    parts = {"a": {"find": ["n"]}}
    assert values(solved({"cycles": "1e5"}, parts=parts, **problem)) == {"a.n": pytest.approx(1.5)}
    parts["b"] = change | {"find": ["n"]}
    assert "`S_f` is stated for another `life`" in refusal({"cycles": "1e5"}, parts=parts, **problem)


def test_a_notch_factor_cannot_stay_when_what_it_comes_from_changes():
    def part(**notch):
        return {"components": {"shaft": {"notches": {"B": notch}}}, "find": ["n"]}

    notches = {"B": {"K_t": 2, "K_f": 1.8}}
    problem = shaft({"fatigue": {"S_e": "200 MPa"}}, [], notches=notches)
    del problem["find"]
    assert "`K_f` is stated for another `K_t`" in refusal(parts={"a": part(K_t=3)}, **problem)
    both = values(solved(parts={"a": part(K_t=3, K_f=2.5)}, **problem))
    assert both == {"a.n": pytest.approx(200 * Z / 50_000 / 2.5)}


def test_a_joint_constant_cannot_stay_when_the_grip_changes():
    joint = {"is": "bolted_joint", "thread": "M12", "C": 0.25, "grip": "40 mm"}
    parts = {"a": {"components": {"j": {"grip": "80 mm"}}, "find": ["j.C"]}}
    assert "`C` is stated for another `grip`" in refusal({}, components={"j": joint}, parts=parts)


@pytest.mark.parametrize(
    ("change", "said"), [({"speed": "300 rpm"}, "`K_v` is stated for another `speed`"), ({"gear": 17}, "is given as")]
)
def test_a_reading_cannot_stay_when_a_part_changes_the_gears(change, said):
    gears = {"pinion": 16, "gear": 60, "module": "3 mm", "face": "36 mm", "power": "6 kW", "speed": "1500 rpm"}
    checks = {"lewis": {"K_v": 1.6, "gear": {"Y": 0.422}}}
    parts = {"a": {"find": {"lewis.gear.sigma": "MPa"}}}
    # The tangential load is the power over the speed of the pitch line.
    stress = 1.6 * 6000 / (pi * 0.048 * 25) / (36 * 3 * 0.422)
    problem = {"components": {"gears": gears}, "checks": checks}
    assert list(values(solved({}, parts=parts, **problem)).values()) == [pytest.approx(stress)]
    parts["b"] = parts["a"] | {"components": {"gears": change}}
    assert said in refusal({}, parts=parts, **problem)


def test_an_area_cannot_stay_when_a_given_changes_the_thread():
    joint = {"is": "bolted_joint", "thread": "t", "A_t": "84.3 mm^2", "S_p": "600 MPa", "use": "reused"}
    parts = {"a": {"find": {"j.F_i": "N"}}}
    assert values(solved({"t": "M12"}, components={"j": joint}, parts=parts)) == {"a.j.F_i": pytest.approx(37935)}
    parts["b"] = parts["a"] | {"given": {"t": "M12x1.5"}}
    assert "`A_t` is stated for another `thread`" in refusal({"t": "M12"}, components={"j": joint}, parts=parts)


def test_a_section_that_no_segment_uses_is_refused():
    segments = {"a": {"to": "1 m", "section": ROUND}, "b": {"to": "2 m", "section": ROUND}}
    bar = {"material": {"G": "80 GPa"}, "section": ROUND, "segments": segments, "loads": [{"torque": "5 N*m"}]}
    assert "all have their own" in refusal({}, find={"phi": "deg"}, components={"shaft": bar})


def test_a_count_from_another_part_must_be_whole():
    pin = {"force": "100 kN", "diameter": "16 mm", "shear": "single", "count": "k"}
    first = {"equations": ["pin.tau = [80 MPa]"], "find": ["k"]}
    parts = {"a": first, "b": {"given": {"k": "a.k"}, "find": {"pin.tau": "MPa"}}}
    assert "whole number" in refusal({}, components={"pin": pin}, parts=parts)
    parts["b"] = {"components": {"pin": {"count": "ceil(a.k)"}}, "find": {"pin.tau": "MPa"}}
    assert values(solved({}, components={"pin": pin}, parts=parts))["b.pin.tau"] == pytest.approx(1e5 / 7 / (64 * pi))


def test_a_factor_for_the_present_crack_does_not_give_the_critical_one():
    checks = {"fracture": {"beta": 1.05}}
    assert "State `beta_c`" in refusal({}, find={"a_c": "m"}, components={"plate": CRACKED}, checks=checks)


@pytest.mark.parametrize(
    ("slots", "change", "stale"),
    [
        (
            {"C": 0.2, "length": "60 mm", "grip": "45 mm", "modulus": "207 GPa"},
            {"length": "35 mm", "grip": "20 mm"},
            "C",
        ),
        ({"C": 0.2, "S_p": "600 MPa"}, {"grade": "9.8"}, "S_p"),
    ],
)
def test_a_stated_value_is_stale_once_a_part_replaces_a_slot_that_it_rests_on(slots, change, stale):
    joint = {"bolted_joint": {"thread": "M16", "grade": "8.8", "use": "reused", "load": "20 kN"} | slots}
    parts = {"a": {"find": ["n_L"]}, "b": {"components": {"bolted_joint": {"load": "25 kN"}}, "find": ["n_L"]}}
    assert len(solved({}, components=joint, parts=parts).answers) == 2
    parts["b"]["components"]["bolted_joint"] = change
    assert f"{stale} is given as" in refusal({}, components=joint, parts=parts)


def test_a_stated_factor_is_stale_once_a_part_changes_the_kind_of_load():
    bar = {"material": {"S_ut": "600 MPa"}, "section": {"shape": "round", "diameter": "20 mm"}}
    pulled, bent = ({key: {"min": 0, "max": size}} for key, size in (("tension", "9 kN"), ("bending", "50 N*m")))
    parts = {"a": {"find": ["n"]}, "b": {"components": {"bar": {"loads": [bent]}}, "find": ["n"]}}
    checks = {"fatigue": {"finish": "machined", "k_c": 0.85}}
    said = refusal({}, components={"bar": bar | {"loads": [pulled]}}, checks=checks, parts=parts)
    assert "k_c stays as it is stated in part b" in said
