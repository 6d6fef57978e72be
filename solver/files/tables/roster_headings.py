"""The headings of a class list: where they stand and what they mean, in English, German, French and Spanish."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

from solver.files.tables.grid import Row, width

_TITLE_ROWS = 40
_HINT = re.compile(r"name|\bnom|apellido|stud|tudiant|alumn|matri|\b(id|first|last)\b", re.I)
_ID_OR_EMAIL = re.compile(r"[A-Za-z]{0,3}\d{5,}[A-Za-z]?|\S+@\S+\.\w+")
_FIRST = r"(preferred |legal )?(first|given|fore|christian) ?names?|first|vornamen?|rufname|prenoms?|primer nombre"
_LAST = (
    r"(last|family|sur) ?names?|last|(nach|familien|zu)name|nom (de famille|d usage|usuel|patronymique)"
    r"|apellidos?|(primer|1er) apellido|apellido ?(1|paterno)"
)
_STUDENT = (
    r"(students?|participant|candidate|learner|student(in|en)|studierende[rn]?|teilnehmer(in)?|etudiante?s?|eleve"
    r"|estudiantes?|alumn[oa]s?)( (in|r|e|a))?"
)
_OF = r"( (de l|de la|del|de|des|der|du|d))?"
_NUMBER = r"(id|number|no|num|nr|nummer|numero|n|code|codigo|identifiant)"
_PART = rf"({_FIRST}|{_LAST}|name|nom|nombres?)"

# The first that fits a heading is its role. Where a list has several kinds of ID, the earliest here is taken.
_ROLES = {
    "first": rf"(student )?({_FIRST})",
    "last": rf"(student )?({_LAST})",
    "second last": r"(segundo|2do|2o) apellido|apellido ?(2|materno)",
    "name": (
        rf"((full|display|sortable|{_STUDENT}( s)?( full)?) ?)?names?|{_STUDENT}|(vollstandiger|voller) name"
        rf"|(name|nom|nombres?)( complet| completo|{_OF} {_STUDENT}| of student)?|{_PART}( (and|und|et|y))? {_PART}"
        r"|vor und nachname"
    ),
    "student id": (
        rf"({_STUDENT}|sis( user)?|matriculation|registration|roll|matr|mat|matrikel) ?{_NUMBER}( number)?"
        rf"|{_NUMBER}{_OF} ({_STUDENT}|matricul[ae]|identification|identificacion|id|cuenta|control|apogee)"
        r"|id ?(number|nummer)|matrikel|matricul[ae]|mtknr"
    ),
    "id": r"(user )?id|identifiant|dni|nia|nip|ine|uin|codigo",
    "login": (
        r"user ?name|(sis )?login( id)?|net ?id|(benutzer|anmelde|nutzer)name|nom d utilisateur|(nombre de )?usuario"
    ),
    "number": r"(number|no)( number)?|nr|nummer|numero|n|num|lfd nr",
    "email": (
        r"e ?mail( ?add?resse?)?|mail|courriel|adresse( de)? (courriel|e ?mail|electronique)"
        r"|(direccion de )?correo( electronico)?"
    ),
    "mark": (
        r"((final|current|total|exam) )?(marks?|grades?|scores?|points|result)|(end|gesamt)?note|punkte|bewertung"
        r"|nota( final)?|calificacion|puntos|total"
    ),
    "other": (
        r"sections?|groups?|teams?|class|course|level|major|status|role|institution|department|notes|comments?"
        r"|gruppen?|kurs|studiengang|semester|abteilung|groupes?|classe|filiere|grupos?|curso|seccion|carrera"
    ),
}
NAMES = ("first", "name", "last", "second last")
IDS = ("student id", "id", "login", "number", "email")


def plain_words(text: str) -> str:
    """Without case, accents and punctuation."""
    letters = unicodedata.normalize("NFKD", text.replace("#", " no "))
    return re.sub(r"[\W_]+", " ", "".join(c for c in letters if not unicodedata.combining(c))).strip().casefold()


def role_of(heading: str) -> str:
    """Empty for an unknown one. A remark in brackets is passed over, but not Canvas's number for an assignment."""
    if len(heading) > 80:
        return ""
    for words in (plain_words(heading), plain_words(re.sub(r"[(\[]\D*?[)\]]", "", heading))):
        if role := next((role for role, pattern in _ROLES.items() if re.fullmatch(pattern, words)), ""):
            return role
    return ""


def find_headings(readings: dict[str, list[Row]], named: Sequence[str]) -> tuple[Row, list[Row], str]:
    """The headings if there are any, the rows below them, and the delimiter."""
    wanted = {plain_words(name) for name in named if not name.isdecimal()}
    scores = {
        (mark, index): _score(rows, index, wanted)
        for mark, rows in readings.items()
        for index in _candidates(rows, wanted)
    }
    best = max(scores, key=scores.__getitem__, default=None)
    if best and scores[best] and len(readings[best[0]][best[1]]) > 1:
        mark, start = best
        return readings[mark][start], readings[mark][start + 1 :], mark
    # A name may hold a comma, so any other delimiter that parts most rows comes first.
    parting = (mark for mark, rows in readings.items() if 2 * sum(1 for row in rows if len(row) > 1) >= len(rows))
    mark = next(parting, "," if "," in readings else next(iter(readings)))
    rows = readings[mark]
    if best and scores[best]:
        header = readings[best[0]][best[1]]
        return header, [row for row in rows if (row[0].line or 0) > (header[0].line or 0) and row != header], mark
    for index, row in enumerate(rows[:_TITLE_ROWS]):
        if (not index or _stands_apart(row, rows[index - 1])) and _heads_numbers(row, rows[index + 1 :]):
            return row, rows[index + 1 :], mark
        if any(map(_ID_OR_EMAIL.fullmatch, row)) and width(row) >= width(rows[-1]):
            break
    return [], rows, mark


def _candidates(rows: list[Row], wanted: set[str]) -> Iterator[int]:
    """The rows that may be the headings. Far down, one needs the heading of a name or an ID, which is quick to see."""
    for index, row in enumerate(rows):
        if index < _TITLE_ROWS or any(
            _HINT.search(cell) or (wanted and plain_words(cell) in wanted) for cell in row[:200]
        ):
            yield index


def _score(rows: list[Row], index: int, wanted: set[str]) -> tuple[int, ...]:
    """How much a row is like the headings; empty if not at all. Students may be called Mark, No or Student."""
    row, above = rows[index], rows[:index]
    roles = [role for cell in row[:200] if cell.casefold() != "mark" and (role := role_of(cell))]
    named, has_name = len(wanted.intersection(map(plain_words, row[:200]))), not set(roles).isdisjoint(NAMES)
    if not named and len(roles) < 2:
        is_plain = not {"number", "mark", "other"}.issuperset(roles) or (roles == ["number"] and width(row) == 1)
        # No student is called `Name`, however many lines stand above.
        is_sure = has_name and bool(re.search(r"\b(names?|nom|nombres?)\b", plain_words(row[0])))
        is_first = all(width(each) == 1 for each in above) and (index < 6 or width(row) > 1 or is_sure)
        is_apart = bool(above) and _stands_apart(row, above[-1])
        if not (is_plain and (is_first or (has_name and is_apart))) or any(map(_ID_OR_EMAIL.fullmatch, row)):
            return ()
    return named, has_name, len(roles), len(row)


def _stands_apart(row: Row, above: Row) -> bool:
    return (row[0].line or 0) > (above[0].line or 0) + 1 or width(row) > width(above)


def has_headings(rows: list[Row]) -> bool:
    return any(_score(rows, index, set()) for index in _candidates(rows, set()))


def _heads_numbers(row: Row, below: list[Row]) -> bool:
    """Headings in any language show as a word above a column of numbers or addresses."""

    def is_data(cell: str) -> bool:
        return bool(_ID_OR_EMAIL.fullmatch(cell) or re.fullmatch(r"[\d.,/ %-]*\d[ %]*", cell))

    if width(row) < 2 or any(map(is_data, row)) or not below or width(row) < width(below[0]):
        return False
    columns = (
        [each[index] for each in below if any(each[index : index + 1])] for index, cell in enumerate(row) if cell
    )
    return any(cells and sum(1 for cell in cells if is_data(cell)) > 0.8 * len(cells) for cells in columns)
