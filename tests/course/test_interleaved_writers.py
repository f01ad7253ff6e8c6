"""Files, typists, markers, tabs and regrades take turns at one exam, each with a view that ages.

Every text is typed only once, so the test can tell whose it is. After each turn it compares what
stands with what stood, and knows nothing of how the store merges.
"""

from contextlib import contextmanager
from itertools import count

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, rule, run_state_machine_as_test

from grader.course.grading import review
from grader.course.grading.door import Clash
from grader.course.grading.graded import step_state
from grader.course.grading.loading import load_graded
from grader.course.grading.regrading import regrade
from grader.course.online.assignments import Changed, hand_in, load_assignment, save_draft
from grader.course.store.columns import now
from grader.course.store.privacy import erase_exam

EXAM = "title: Steel\nlanguage: en\ntasks: [beam]\nattempts: 1000\n"
POINTS = "diagram_points"
STEPS = st.sampled_from(["V", "M", "eta"])
KEYS = st.sampled_from(["V", "M", "eta", POINTS])
PEOPLE = st.sampled_from(["anna", "ben"])
SETTINGS = settings(
    max_examples=8,
    stateful_step_count=30,
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)


class Writers(RuleBasedStateMachine):
    def __init__(self, desk):
        super().__init__()
        desk.issue("student\ns1\n", EXAM)
        self.desk, self.whose, self.numbers = desk, (desk.store, "exam", "s1"), count(101)
        self.forms = {"anna": {}, "ben": {}}
        self.cards = dict.fromkeys(self.forms, self.card())
        self.tabs = {"anna": {}, "ben": {}}
        self.files = {"anna": [{}], "ben": [{}]}

    def teardown(self):
        erase_exam(self.desk.store, "exam")

    def new(self, key):
        return f"1.{next(self.numbers)}1" if key == POINTS else f"{next(self.numbers)}1"

    def standing(self):
        return {k: x for k, x in self.desk.entries("s1")["beam"].items() if "." not in k}

    def draft(self):
        draft = load_assignment(*self.whose).draft
        return draft.answers["beam"] if draft else {}

    def card(self):
        result = next(iter(self.desk.student("s1").results), None)
        return step_state(self.desk.codes("s1")["beam"], result, "diagram"), self.standing()

    @contextmanager
    def turn(self, look, seen, typed):
        """What goes, its writer had seen or is told of. What is typed stands, or is reported."""
        before, reports = look(), []
        try:
            yield reports
        except Clash:
            assert look() == before
            return
        after, told = look(), " ".join(reports)
        for key, text in before.items():
            assert after.get(key) == text or text in seen or text in told, (key, text, told)
        for key, text in typed.items():
            assert after.get(key, "") == text or text in told, (key, text, told)

    @rule(who=PEOPLE)
    def load_the_pages_anew(self, who):
        self.forms[who], self.cards[who], self.tabs[who] = (
            self.standing(),
            self.card(),
            self.draft(),
        )

    @rule(who=PEOPLE, key=KEYS, clears=st.booleans())
    def type_in(self, who, key, clears):
        seen, typed = self.forms[who], {key: "" if clears else self.new(key)}
        with self.turn(self.standing, seen.values(), typed):
            self.desk.type_in("s1", {"beam": seen | typed}, {"beam": seen}, who)

    @rule(who=PEOPLE, on_the_desk=st.booleans())
    def give_points(self, who, on_the_desk):
        (state, seen), points = self.cards[who] if on_the_desk else (None, {}), self.new(POINTS)
        with self.turn(self.standing, seen.values(), {POINTS: points}) as reports:
            about = (*self.whose, "beam", "diagram", points)
            reports.append(review.override(*about, reason="", who=who, seen=state) or "")

    @rule(
        who=PEOPLE, keys=st.sets(KEYS, min_size=1), emptied=st.none() | STEPS, alike=st.booleans()
    )
    def edit_a_file_and_import_it(self, who, keys, emptied, alike):
        typed = {key: self.new(key) for key in sorted(keys)}
        kept = {key: x for key, x in self.files[who][-1].items() if key != emptied}
        self.files[who].append(kept | typed)
        self.import_(kept | typed, typed, "answers.csv" if alike else f"{who}.csv")

    @rule(who=PEOPLE, age=st.integers(1, 4), name=st.sampled_from(["answers.csv", "copy.csv"]))
    def import_an_old_copy(self, who, age, name):
        if row := self.files[who][-age:][0]:
            self.import_(row, {}, name)

    def import_(self, row, typed, name):
        with self.turn(self.standing, (), typed) as reports:
            done = self.desk.grade({"student": "s1", "task": "beam", **row}, name=name)
            reports += (x.reason for x in (*done.problems, *done.corrections))

    @rule(who=PEOPLE, step=STEPS)
    def save_a_draft(self, who, step):
        seen, typed = self.tabs[who], {step: self.new(step)}
        with self.turn(self.draft, seen.values(), typed) as reports:
            saved = save_draft(*self.whose, {"beam": seen | typed}, now(), seen={"beam": seen})
            reports += (typed[key] for _, key in saved.clashes)
            self.tabs[who] = saved.answers["beam"]

    @rule(who=PEOPLE, step=STEPS)
    def hand_in(self, who, step):
        seen, before, drafted = self.tabs[who], self.standing(), self.draft()
        own = load_assignment(*self.whose).handed_in.get("beam", {})
        answers, problems = seen | {step: self.new(step)}, self.problems()
        try:
            hand_in(*self.whose, {"beam": answers}, seen={"beam": seen})
        except Changed:
            assert self.standing() == before and drafted != seen
            return
        assert all(x in seen.values() for x in drafted.values())
        assert self.standing() == answers | {x: before[x] for x in {POINTS} & before.keys()}
        others = {x for key, x in before.items() if key != POINTS} - {*own.values()}
        assert not others or self.problems() - problems

    def problems(self):
        return set(load_graded(self.desk.store, "exam").problems)

    @rule()
    def regrade(self):
        path, before = self.desk.folder / "rubrics/beam.yaml", (self.standing(), self.draft())
        text, _, tolerance = path.read_text(encoding="utf-8").partition("tolerance: ")
        other = "0.02" if tolerance == "0.01" else "0.01"
        path.write_text(f"{text}tolerance: {other}", encoding="utf-8")
        assert regrade(self.desk.store, "exam", who="prof", apply=True).rubrics == ["beam"]
        assert (self.standing(), self.draft()) == before


def test_nothing_acknowledged_is_replaced_without_a_report(desk):
    run_state_machine_as_test(lambda: Writers(desk), settings=SETTINGS)
