"""The one way by which answers enter the ledger, wherever they come from.

Every write says what its writer had seen. What nobody else has touched since is merged. Where two
people changed one entry, the door refuses the write, or lets one of them stand and reports it.
"""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from types import MappingProxyType
from typing import Literal, NamedTuple

from grader.course.grading.attempts import BY_HAND, Channel, Decision, Given, Submission
from grader.course.grading.labels import CODE, label, points_text, quoted, scored_step
from grader.course.grading.ledger import Account, Ledger
from grader.course.grading.merging import Entries, alike, merge
from grader.course.grading.problems import drop_problems
from grader.course.setting.exam_file import Rule
from grader.course.store.columns import storable
from grader.errors import InputError, Message
from grader.exchange.records import POINTS


class Write(NamedTuple):
    """What one source says about one student's work on one task."""

    task: str
    entries: Entries
    """Answers by step, working, `labels.CODE`, and points as `STEP_points`. An empty text clears
    an entry, and those that are not named stay. The caller has checked keys and points."""
    seen: Entries
    """The entries as the writer last had them from `standing`; none if it has seen nothing."""
    channel: Channel
    source: str
    """Where it comes from, for the record."""
    doubts: Mapping[str, str] = MappingProxyType({})
    """By step, why a person must look at it: a key of `attempts.FLAGS`. An empty one lifts it."""
    occasion: str = ""
    """Names an attempt of its own. Without one, the write is about the attempt that counts."""
    rule: Rule | None = None
    overrules: Container[str] = ()
    """The entries in which this write wins a clash."""
    given: Given | None = None
    """For a source that cannot be shown what stands: what it said, as its next version's basis."""
    saved: datetime | None = None
    """When the source was made, if that was before now."""


class Report(NamedTuple):
    """What a person must be told about a write. Without a key it is about the whole attempt."""

    write: Write
    key: str
    message: Message
    standing: str = ""
    """The entry as the write found it."""


class Clash(InputError):
    """Someone else has changed what the writer meant to change. Nothing was stored."""

    def __init__(self, message: Message, reports: Sequence[Report] = ()) -> None:
        super().__init__(message)
        self.reports = reports


def standing(ledger: Ledger, account: Account, task: str, occasion: str = "") -> dict[str, str]:
    """A task's entries as they are now. Show them to a writer, and hand them back as `seen`."""
    attempt = account.attempt(task, occasion)
    entries = {**attempt.answers, CODE: attempt.coded.code} if attempt and attempt.answers else {}
    for step, decision in account.decisions[task].items():
        if decision.points is not None:
            entries[step + POINTS] = points_text(decision.points)
    return entries


def enter(
    ledger: Ledger,
    account: Account,
    writes: Sequence[Write],
    *,
    on_clash: Literal["refuse", "report"] = "refuse",
) -> list[Report]:
    """Merge, mark and record one student's writes, of which no two are about the same attempt.

    Refuse a clash while the writer is there to decide. Otherwise its step is flagged, and the
    caller must pass the reports on, as `problems.add_problems` does.
    """
    merges = [_Merge(ledger, account, write) for write in writes]
    reports = [report for x in merges for report in x.clashes()]
    if reports and on_clash == "refuse":
        raise Clash(reports[0].message, reports)
    earlier, new = dict(account.counting), {y: x for x in merges if (y := x.submission())}
    if new:
        ledger.add(account, list(new))
    for each in merges:
        each.enter_points()
    settled = {x.task for x, y in new.items() if y.has_other_answers(x)}
    if settled and account.student.id in ledger.with_problems:
        drop_problems(ledger.db, [(account.student.id, task) for task in settled])
    for task, old in earlier.items() if new else ():
        reports += _rivals(old, account.counting[task], [x for x in merges if x.write.task == task])
    for report in reports:
        ledger.put_on_record(account, report.write.task, report.key, report.message)
    return reports


class _Merge:
    def __init__(self, ledger: Ledger, account: Account, write: Write) -> None:
        self.ledger, self.account, self.write = ledger, account, write
        self.examiner = ledger.exam.examiners[write.task]
        self.attempt = account.attempt(write.task, write.occasion)
        self.before = standing(ledger, account, write.task, write.occasion)
        self.offered = {key: storable(text) for key, text in write.entries.items()}
        self.after, self.clashed = merge(self.before, self.offered, write.seen, write.overrules)

    def clashes(self) -> Iterator[Report]:
        for key in self.clashed:
            other = self.account.origin(self.write.task, key, self.write.occasion)
            values = {
                "entry": label(self.examiner, key),
                "theirs": quoted(self.before.get(key, "")),
                "ours": quoted(self.offered[key]),
                "other": _signature(other),
            }
            if key in self.write.overrules:
                en = "{entry}: {ours} has replaced {theirs} from {other}. Check which is right."
                de = "{entry}: {ours} hat {theirs} von {other} ersetzt. Prüfen Sie, was stimmt."
            else:
                en = "{entry}: {other} has entered {theirs}. That stands, and {ours} does not."
                de = "{entry}: {other} hat {theirs} eingetragen. Das gilt, {ours} nicht."
            yield Report(self.write, key, Message(en, de, **values), self.before.get(key, ""))

    def submission(self) -> Submission | None:
        """The attempt's next version, if it needs one."""
        write, earlier, variants = self.write, self.attempt, self.ledger.variants
        answers = {
            key: text
            for key, text in self.after.items()
            if key != CODE and not scored_step(self.examiner, key)
        }
        if code := self.after.get(CODE):
            coded = variants.solved(variants.by_code[code])
        else:
            own = variants.issued[self.account.student.id, write.task]
            coded = earlier.coded if earlier else variants.solved(own)
        rule = self.account.rule(write.task)
        new = Submission(write.task, coded, answers, self._doubts(), rule=write.rule or rule)
        new.channel, new.source = write.channel, write.source
        new.given, new.saved = write.given, write.saved
        new.occasion = earlier.sitting if earlier else write.occasion or new.sitting
        new.attempt = earlier.attempt if earlier else self.account.next_attempt(new.occasion)
        return new if write.given or new.rule != rule or self.has_other_answers(new) else None

    def has_other_answers(self, new: Submission) -> bool:
        old = self.attempt
        return not old or (old.coded.id, old.answers, old.doubts) != (
            new.coded.id,
            new.answers,
            new.doubts,
        )

    def enter_points(self) -> None:
        ledger, account, write = self.ledger, self.account, self.write
        for key in self.offered:
            step, points = scored_step(self.examiner, key), self.after.get(key)
            if step is None or points == self.before.get(key):
                continue
            if points is None:
                reason = Message("Cleared: {source}", "Geleert: {source}", source=write.source)
                ledger.withdraw(account, write.task, step, reason)
            else:
                by_hand = BY_HAND[ledger.exam.definition.language]
                given = (Decimal(points), by_hand, write.channel, write.source)
                ledger.decide(account, write.task, step, *given)

    def _doubts(self) -> dict[str, str]:
        """A doubt lasts until its answer is mended, its source lifts it, or a person confirms."""
        before, after = self.before, self.after
        doubts = self.attempt.doubts if self.attempt else {}
        doubts = {key: x for key, x in doubts.items() if before.get(key) == after.get(key)}
        for key, doubt in self.write.doubts.items():
            if alike(self.offered.get(key, ""), after.get(key, "")):
                doubts[key] = doubt
        doubts |= {key: "clash" for key in self.clashed if key in self.examiner.asked}
        return {key: doubt for key, doubt in doubts.items() if doubt}


def _rivals(old: Submission, counting: Submission, merges: Sequence[_Merge]) -> Iterator[Report]:
    """Where a write met an attempt that its source knows nothing of."""
    arrived = [x.write for x in merges if x.attempt is None]
    known = {x.write.occasion for x in merges}
    if not arrived and counting.sitting != old.sitting and "" in known:
        en = "With this change another attempt is the best, and counts: that from {other}."
        de = "Mit dieser Änderung ist ein anderer Versuch der beste und zählt: der von {other}."
        yield Report(merges[-1].write, "", Message(en, de, other=_signature(counting)))
    if not (arrived and old.answers) or old.sitting in known:
        return
    if old.channel == arrived[0].channel == "online":  # the student's own, one after the other
        return
    rule = Message(counting.rule, "beste" if counting.rule == "best" else "letzte")
    if counting.sitting in known:
        write = next(x.write for x in merges if x.write.occasion == counting.sitting)
        en = "This attempt is the {rule}, and counts in place of that from {other}."
        de = "Dieser Versuch ist der {rule} und zählt statt dessen von {other}."
        yield Report(write, "", Message(en, de, rule=rule, other=_signature(old)))
    else:
        en = "Another attempt: that from {other} is the {rule}, and counts instead."
        de = "Weiterer Versuch: Der von {other} ist der {rule} und zählt stattdessen."
        yield Report(arrived[-1], "", Message(en, de, rule=rule, other=_signature(counting)))


def _signature(origin: Submission | Decision | None) -> str:
    if origin is None:
        return Message("someone", "jemand")
    both = "{who} ({source})"
    return (
        Message(both, both, who=origin.who, source=origin.source) if origin.source else origin.who
    )
