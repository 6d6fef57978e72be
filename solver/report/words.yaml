# The words around a solution, in every format. They are plain text, and a name in braces is filled in.

# A problem
problem: Problem
not_solved: "Not solved:"
part: Part ({label})
part_with_points: Part ({label}), {points}
point: "{number} point"
points: "{number} points"
select_all: (select all that apply)
given: Given
assume: Assume
from_step: From step {number}
answer: Answer
answers: Answers
model_answer: Model answer
rubric: Rubric
for_graders: Typical mistakes, for graders
figure_in_words: "[Figure: {alt}]"
factor: Factor
working: Working
value: Value

# Several problems
problems: Problems
summary_not_solved: Not solved.

# An exam
key_title: ": key"
name: "Name:"
id: "ID:"
version: Version {code}
key_version: KEY, version {code}
paper_name: "{title}, version {code}"
key_name: "{title}, key {code}"
page: Page
page_of: of
numbered_problem: "Problem {number}:"
points_row: Points
score_row: Score
total: Total
conclusion: Conclusion
answer_boxes: Write each final answer in its box, and your working under its problem.
box_choice: Letter of choice
box_for_the_grader: For the grader
data_sheet: Data sheet
legend: ": {cells}, with {down} down and {across} across"
chart_readings: Values from charts

# A question bank
your_answer: "Your answer:"
answer_of_part: "Part ({label}): {name}"
typical_mistake: "A typical mistake: {why}."
answer_only_this: "Answer only this here:"
in_unit: ", in {unit}"
multiples_of: multiples of {power}
none_of_these: None of these
untitled: Untitled

# Marking
sheet_name: "{title}: marking sheet"
exactly: exactly
same_direction: Also right if it differs by a multiple of
sheet_notes: Checkpoints, or what typical mistakes give
checkpoints: Checkpoints
step: step {number}
enter_verdict: Enter “{right}” for this conclusion, and “{wrong}” for its opposite.
enter_ticks: Enter the letters that are earned, or “all” or “none”.
see_the_key: See the key.
feedback_name: "{title}: feedback"
your_response: Your response
mark: Mark
comment: Comment
right: Right.
not_right: Not right.
no_response: No response.
follows: It follows from an earlier value.
would_follow: The earlier values lead to
typical: "A typical mistake:"
astray: Look again at step
steps_astray: "Problem {number}: the steps to look at again"
same_conclusion: The same conclusion
opposite_conclusion: The opposite conclusion
rubric_earned: "Earned:"
rubric_missed: "Missing:"
for_the_grader: It is left for the grader.
by_the_grader: Marked by the grader.
not_as_typed: The spreadsheet holds a date or a formula here. Format the cell as text, and type it again.
still_to_mark: "Responses still to be marked: {count}."
slip_sign: The sign is wrong.
slip_power: A power of ten has slipped; it is 1e{power} times the value.
slip_power_and_sign: The sign is wrong, and a power of ten has slipped.
slip_unit_alone: The number is right, but its unit is {unit}, not {written}.
slip_unit_unfit: The unit {written} does not fit; it should be {unit}.
slip_other_unit: The number is right for the unit {other}, not {written}.
credit_method: The method earns a part of the points.
credit_steps: "Values on the way that are right: {count} of {of}."
credit_options: "Right options chosen: {count} of {of}. Wrong ones chosen: {wrong}."
amended: "Problem {subject} is amended. {sentence}"
amended_new_key: It is marked by a corrected key.
amended_either_key: It gets the better mark of the first key and a corrected one.
amended_full_marks: Everyone gets full marks for it.
amended_drop: It is dropped, and is left out of the total.
report_name: "{title}: class report"
scripts_marked: "Scripts marked: {count}."
scripts_blank: "Scripts left out, since they have no response: {count}."
other_key: "{who}: {count} wrong numbers are right for version {others}. They are {answers}."
other_keys: Matches with another version
other_keys_advice: Check first that the version was entered correctly. A match proves nothing, and changes no mark.
mean: Mean
median: median
least: least
greatest: greatest
out_of: out of
share_of_points: Total (% of the points)
scripts: Scripts
each_answer: Each answer
right_share: Right
follows_share: Follows
blank_share: Blank
mean_mark: Mean mark
commonest: Commonest mistakes (scripts)
