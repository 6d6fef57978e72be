"""The specification of each kind, as data: its slots, its results and an example."""

import re
from functools import cache

from solver.files.validation import Free, Model, Several, Text
from solver.library.catalogue import HERE, built_in_data

# The share by which a value that was rounded may differ from the exact one.
ROUNDING = 0.02


class SlotSpec(Model):
    """One slot. It holds a value with a `unit`, a word, or a `group` of further slots."""

    about: Text
    unit: Text | None = None
    sign: Text | None = None
    under: Text | None = None
    """A value that it must stay below, or another slot of its group."""
    at_most: Text | None = None
    """The same, for a limit that it may reach."""
    at_least: Text | None = None
    whole: bool = False
    """It counts whole things, such as teeth or bolts."""
    symbol: Text | None = None
    """How a value that is typed in, and not named by the author, prints."""
    letter: Text = "x"
    """How a formula that is written here prints, where a plain value needs no symbol."""
    cyclic: bool = False
    """It may be `{min, max}`."""
    varies: bool = False
    """It may be a formula in the position, whose name is in the slot `along`."""
    triple: bool = False
    """It is `[x, y, z]`."""
    pair: bool = False
    """It is `[x, y]`, or two labels."""
    result: bool = False
    """It is also a result, whose equation it replaces."""
    cuts_off: list[Text] = []
    """The slots that lead only to this result, and so have no effect beside it."""
    is_for: list[Text] = []
    """The slots for whose values it is stated, so that it must change when one of them does.

    In a check, `of.speed` is a slot of the component that it checks.
    """
    choices: list[Text] = []
    word: bool = False
    """It is any word, such as a material's name."""
    label: bool = False
    """Its word is a label of the file's own, for which no given stands."""
    gauge: bool = False
    default: Text | None = None
    assumed: Text = ""
    """What a solution says when it uses the default of a value."""
    count: bool = False
    """It is a plain number, in which a turn or a revolution counts as one."""
    group: Text | None = None
    several: Text | None = None
    """`list`, or `labelled` for a mapping of labels."""
    listable: bool = False
    """Its labels may be a plain list, where none needs a slot."""
    most: int = 30
    """How many labels it may have."""
    only: dict[Text, Several[Text]] = {}
    """The words that another slot must have, for this one to apply."""
    beside: Several[Text] = []
    """It applies only with one of these slots."""
    otherwise: Text = ""
    """What to write where it does not apply."""

    @property
    def meaning(self) -> str:
        """What a solution calls its value, without the advice to the author."""
        return re.split(r", by default|[:;.] ", self.about)[0]

    @property
    def spellings(self) -> dict[str, str]:
        """Each accepted spelling, and the choice that it stands for."""
        return {word.strip(): choice.split("|")[0].strip() for choice in self.choices for word in choice.split("|")}


class ExactSpec(Model):
    """Slots whose values the library knows exactly from the others, so that a stated one must agree."""

    slots: list[Text]
    within: float = ROUNDING
    """With `inf` the formula is only a model, so a stated value stands until what it rests on changes."""
    only: dict[Text, Several[Text]] = {}
    """The words that another slot must have, for this entry to apply."""


class GroupSpec(Model):
    """Slots that go together. A lone value stands for the slot that `short` names."""

    slots: dict[Text, SlotSpec]
    also: list[Text] = []
    """The groups whose slots are among these."""
    short: Text | None = None
    one_of: Several[Text] = []
    """Exactly one of these is needed."""
    alternatives: list[list[Text]] = []
    """Of each list, one at most may be filled."""
    instead: dict[Text, Text] = {}
    """Advice for keys that are no slots, but that an author may well try."""
    exact: list[ExactSpec] = []
    """The first entry that applies to a slot counts."""


class KindSpec(GroupSpec):
    """A kind of component or check. `code` is the class that wires it."""

    title: Text
    about: Text = ""
    code: Text
    is_check: bool = False
    results: dict[Text, Text] = {}
    places: dict[Text, Text] = {}
    """Results at a place, by a description of the place."""
    figures: Several[Text] = []
    formulas: Several[Text] = []
    """The topics of `library/formulas/` that it uses. A kind without code has its own entry in the first."""
    wheels: dict[Text, dict[Text, Text]] = {}
    """What can be mounted on a shaft, with a formula for each of its forces and sizes."""
    like: Text | None = None
    """The kind whose slots and results it shares."""
    example: Free = None


@cache
def kind_families() -> dict[str, str]:
    """The family of each kind. No file is read for this, so a problem loads only the kinds that it uses."""
    folders = (HERE / "data" / "kinds" / family for family in built_in_data("data/families.yaml"))
    return {path.stem: folder.name for folder in folders for path in sorted(folder.glob("*.yaml"))}


def kind_names() -> list[str]:
    return list(kind_families())


def _kind_data(name: str) -> dict[str, Free]:
    return dict(built_in_data(f"data/kinds/{kind_families()[name]}/{name}.yaml"))


def _group_data(name: str) -> Free:
    """A group that is named after a kind, as `frame load` is, may stand in that kind's file."""
    kind = name.partition(" ")[0]
    if kind in kind_families() and name in (own := _kind_data(kind).get("groups", {})):
        return own[name]
    shared = (built_in_data(f"data/slots/{path.name}") for path in sorted((HERE / "data" / "slots").glob("*.yaml")))
    return next(groups[name] for groups in shared if name in groups)


@cache
def kind_spec(name: str) -> KindSpec:
    data = _kind_data(name)
    data = (_kind_data(data["like"]) if "like" in data else {}) | data
    data.pop("groups", None)
    return KindSpec.model_validate(data | _with_shared(data))


@cache
def group_spec(name: str) -> GroupSpec:
    data = _group_data(name)
    return GroupSpec.model_validate(data | _with_shared(data))


def _with_shared(data: dict[str, Free]) -> dict[str, Free]:
    """Under `also`, a group names other groups whose slots it has too."""
    slots = data.get("slots", {})
    groups = [_group_data(name) for name in slots.get("also", ())]
    shared = {key: slot for group in groups for key, slot in group["slots"].items()}
    own = {key: slot for key, slot in slots.items() if key != "also"}
    exact = [entry for group in (data, *groups) for entry in group.get("exact", ())]
    return {"slots": own | shared, "also": slots.get("also", []), "exact": exact}
