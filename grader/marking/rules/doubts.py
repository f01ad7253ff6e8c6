"""What was supposed for one answer is held against the whole sheet, once all of it is judged."""

from collections.abc import Iterator

from grader.marking.account import Account, Supposition
from grader.marking.marks import SLIPS
from grader.marking.rounding import fit


def doubts(account: Account) -> Iterator[tuple[int, str]]:
    """The answers that rest on a supposition which nothing else supports, each with its doubt."""
    sharing = [x.about for x in account.findings.values() if x.rule == "shared"]
    for slot, finding in account.findings.items():
        if finding.rule == "shared" and sharing.count(finding.about) < 2:
            yield slot, "shared"
        for supposition in finding.supposed:
            if doubt := _against(account, slot, supposition):
                yield slot, doubt


def _against(account: Account, slot: int, supposition: Supposition) -> str:
    step = next(iter(supposition.ways))
    match supposition.kind:
        case "miscopied" if not _shows_a_copying_slip(account, step, slot):
            return "elsewhere" if slot in account.written.met else "miscopied"
        case "as_written":
            return "two_accounts"
        # Whoever had the right value needed no substitute, so a mistake may only look like one.
        case "substitute" if step in account.written.answered:
            finding = account.findings.get(step)
            return "needless" if not finding or finding.held.is_sound else ""
    return ""


def _shows_a_copying_slip(account: Account, wrong: int, witness: int) -> bool:
    """Whether a second answer passes the wrong value by too. One that does so to the digit is
    enough if the value looks miscopied, or the student has gone on with no error at all."""
    finding = account.findings[wrong]
    looks_so = finding.rule in SLIPS or not account.carried
    if not finding.plausible or (looks_so and account.findings[witness].is_exact):
        return True
    written, as_written = account.written, account.working.supposing({wrong: None})
    for slot, question in written.questions.items():
        number = written.number(slot)
        if number and slot > witness and wrong in question.upstream and account.is_sound(slot):
            sources = as_written.sources(question.formula)
            outcomes = as_written.outcomes(question.formula) if wrong in sources else None
            if outcomes is not None and not any(fit(question, number, x) for x in outcomes):
                return True
    return False
