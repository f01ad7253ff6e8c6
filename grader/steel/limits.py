"""The limits within which the rules for I-sections hold. Givens beyond them are refused.

A section is passed as the given that names it, or a list of them, so that a refusal can too.
"""

from collections.abc import Callable

from grader.calc.expression import Expr
from grader.calc.functions import each, exact, minimum, quantity
from grader.calc.givens import Given
from grader.calc.task import Task
from grader.errors import Message
from grader.steel import cross_sections as rules
from grader.steel.materials import THIN_PLATE, Steel
from grader.steel.sections import Section


def thin_plates(task: Task, name: Given) -> None:
    """For the strengths that a `Steel` has without a thickness (EN 1993-1-1, Table 3.1)."""
    limit = quantity(THIN_PLATE, "mm")
    reason = Message(
        "{id} has a plate over {limit} mm thick, for which the grade's f_y does not hold",
        "{id} hat ein Blech über {limit} mm Dicke, für das f_y der Stahlsorte nicht gilt",
        id=name.id,
        limit=THIN_PLATE,
    )
    _assume(task, name, lambda s: (s.t_f <= limit) & (s.t_w <= limit), reason)


def classes(
    task: Task, name: Given, steel: Steel, *, flange: int, web: int, N_Ed: Expr | None = None
) -> None:
    """For a resistance that needs these classes at worst: 2 for W_pl, and 3 for W_el.

    The section is bent about y, and compressed by N_Ed if there is one.
    """
    thin_plates(task, name)
    reason = Message(
        "the flanges of {id} are beyond class {worst}, which the task's resistance needs "
        "(c/t ≤ {limit}·ε)",
        "die Flansche von {id} liegen jenseits der Klasse {worst}, die der Widerstand der Aufgabe "
        "voraussetzt (c/t ≤ {limit}·ε)",
        id=name.id,
        worst=flange,
        limit=rules.FLANGE_LIMITS[flange - 1],
    )
    _assume(
        task,
        name,
        lambda s: rules.flange_class(rules.ct_flange(s), steel.epsilon) <= flange,
        reason,
    )
    reason = Message(
        "the web of {id} is beyond class {worst}, which the task's resistance needs "
        "(c/t ≤ {limit}·ε in bending alone)",
        "der Steg von {id} liegt jenseits der Klasse {worst}, die der Widerstand der Aufgabe "
        "voraussetzt (c/t ≤ {limit}·ε bei reiner Biegung)",
        id=name.id,
        worst=web,
        limit=rules.WEB_LIMITS_BENDING[web - 1],
    )
    _assume(task, name, lambda s: rules.web_class(s, steel, N_Ed) <= web, reason)


def no_shear_buckling(task: Task, name: Given, steel: Steel) -> None:
    """For a shear check of the cross-section alone (EN 1993-1-1, 6.2.6(6), with η = 1)."""
    reason = Message(
        "the web of {id} may buckle in shear, as h_w/t_w is over 72·ε",
        "der Steg von {id} kann unter Schub beulen, da h_w/t_w über 72·ε liegt",
        id=name.id,
    )
    _assume(task, name, lambda s: s.h_w / s.t_w <= 72 * steel.epsilon, reason)


def _assume(task: Task, name: Given, holds: Callable[[Section], Expr], reason: str) -> None:
    if name.many:
        task.assume(exact(minimum(each(lambda x: holds(Section(x)), name))), reason)
    else:
        task.assume(exact(holds(Section(name))), reason)
