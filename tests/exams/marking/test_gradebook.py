"""`gradebook.csv`, in the layout of each platform's roster."""

import csv
from pathlib import Path

import pytest

from solver.exams.exam import Version
from solver.exams.marking.gradebook import gradebook_table, left_out
from solver.exams.marking.marks import Marked
from solver.exams.marking.scripts import Script
from solver.files.tables.roster import Student

LEVER = "title: Lever\npoints: 2.5\ngiven: {F: 3 kN, L: 2 m}\nequations: [M = F*L]\nfind: {M: kN*m}\n"
CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,Homework (8),Midterm (41),Current Score
    Points Possible,,,,,10,2.5,(read only)
"Ito, Mei",71,0072,mito,B,9,,90
"Roy, Sam",72,,sroy,B,8,,80
"Paz, Eva",73,0074,epaz,C,7,,70
"""
CANVAS_BACK = """\
Student,ID,SIS User ID,SIS Login ID,Section,Midterm (41)
    Points Possible,,,,,2.5
"Ito, Mei",71,0072,mito,B,2.5
"Roy, Sam",72,,sroy,B,0
"Paz, Eva",73,0074,epaz,C,
"""
BLACKBOARD = """\
Last Name,First Name,Username,Student ID,Last Access,Midterm [Total Pts: 2.5 Score] |905
Ito,Mei,mito,,2027-01-01,
Roy,Sam,sroy,,2027-01-01,
Paz,Eva,epaz,,2027-01-01,
"""
BLACKBOARD_BACK = """\
Last Name,First Name,Username,Student ID,Midterm [Total Pts: 2.5 Score] |905
Ito,Mei,mito,,2.5
Roy,Sam,sroy,,0
Paz,Eva,epaz,,
"""
MOODLE = """\
Vorname;Nachname;ID-Nummer;Abteilung;E-Mail-Adresse;Kurs gesamt (Punkte)
Mei;Ito;5501;MB;mei@example.org;12
Mei;Ito;;MB;ito@example.org;11
Eva;Paz;5503;MB;eva@example.org;10
"""
MOODLE_BACK = """\
Vorname,Nachname,ID-Nummer,E-Mail-Adresse,Midterm
Mei,Ito,5501,mei@example.org,2.5
Mei,Ito,,ito@example.org,0
Eva,Paz,5503,eva@example.org,
"""
NAMES, NAMES_BACK = "name\nMei\nSam\nEva\n", "Name,ID,Version,Midterm\nMei,,1,2.5\nSam,,2,0\nEva,,3,\n"


@pytest.mark.parametrize(
    ("roster", "expected"),
    [(CANVAS, CANVAS_BACK), (BLACKBOARD, BLACKBOARD_BACK), (MOODLE, MOODLE_BACK), (NAMES, NAMES_BACK)],
    ids=["canvas", "blackboard", "moodle", "names"],
)
def test_the_marks_go_back_under_the_rosters_own_columns(exam, grade, roster, expected):
    Path("lever.yaml").write_text(LEVER)
    Path("class.csv").write_text(roster)
    assert exam(["lever.yaml"], "--roster", "class.csv", "--format", "csv").exit_code == 0
    rows = [(1, 1, "M", "6"), (2, 1, "M", "1.5"), (3, 1, "M", "")]
    result = grade(rows, "--roster", "class.csv", name="exam/long.csv")
    assert result.exit_code == 0 and "gradebook.csv" not in result.stderr, result.stderr
    assert Path("out/gradebook.csv").read_text("utf-8") == expected


def test_a_mark_follows_the_student_and_never_goes_to_a_namesake():
    students = [Student("Lee Kim"), Student("Lee Kim Park"), Student("Old Name", "u7"), Student("Jo Fox")]
    marked = [
        Marked(Script(Version(number, "", who, ()), who), total=number + 0.5, points=9)
        for number, who in enumerate(students, 1)
    ]
    table = [["Name", "Username"], ["New Name", "u7"], ["Lee Kim Park"], ["Lee Kim"], ["Jo Fox", "a"], ["Jo Fox", "b"]]
    rows = list(csv.reader(gradebook_table(marked, table, ",").splitlines(), delimiter=";"))
    assert [row[-1] for row in rows[1:]] == ["3,5", "2,5", "1,5", "", ""]
    assert "no mark for Jo Fox," in left_out(marked, table)[0].message
