"""Renders pages. Every value is escaped, except the MathML and SVG that we make ourselves."""

import re
import time
from collections.abc import Callable, Hashable, Iterable
from datetime import datetime
from decimal import Decimal
from functools import cache, lru_cache, partial
from itertools import pairwise
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape
from starlette.requests import Request
from starlette.responses import HTMLResponse, RedirectResponse

from grader.course.results.wording import Words
from grader.errors import worded
from grader.marking.attachments import Pieces
from grader.marking.feedback import say, standing
from grader.sheet.content import Picture
from grader.sheet.maths import Math, Paragraph, mathml, plain
from grader.units.printing import Language, print_number
from grader.web.drawing import editor
from grader.web.wording import language_of, phrase

_LONG = 24  # characters of a formula, beyond which it may not fit a phone
_AFTER_FORMULA = re.compile(r"( = \d[\d.,]*|[.,;:)])+")
YEAR = 365 * 24 * 3600


def page(request: Request, template: str, status: int = 200, /, **values: Any) -> HTMLResponse:
    language = language_of(request)
    html = _templates(language).get_template(template).render(request=request, **values)
    response = HTMLResponse(html, status)
    if request.query_params.get("lang") == language:
        response.set_cookie("lang", language, max_age=YEAR, httponly=True)
    return response


def see(path: str) -> RedirectResponse:
    return RedirectResponse(path, 303)


def print_moment(language: Language, moment: datetime) -> str:
    """In the server's time zone, which it names."""
    return moment.astimezone().strftime(phrase(language, "moment"))


@cache
def _templates(language: Language) -> Environment:
    templates = Environment(
        loader=PackageLoader("grader.web"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    templates.globals |= {
        "language": language,
        "zone": "/".join(dict.fromkeys(time.tzname)),
        "t": partial(phrase, language),
        "say": partial(say, language=language),
        "in_a_word": partial(standing, language=language),
        "remembered": _remembered,
        "pieces_of": Pieces.of,
        "editor_for": partial(editor, language=language),
    }
    templates.filters |= {
        "maths": _maths,
        "prose": _prose,
        "plain": plain,
        "worded": partial(worded, language=language),
        "svg": _svg,
        "number": partial(_number, language),
        "grade": Words(language).grade,
        "points": partial(_points, language),
        "moment": partial(print_moment, language),
    }
    return templates


def _remembered(macro: Callable[..., Markup], each: Iterable[Hashable]) -> Markup:
    """A lecture hall earns the same few marks, and rendering them takes longer than marking."""
    return Markup("".join([_rendered(macro, value) for value in each]))


@lru_cache(maxsize=8192)
def _rendered(macro: Callable[..., Markup], value: Hashable) -> Markup:
    return macro(value)


def _maths(math: Math, display: bool = False) -> Markup:
    return Markup(mathml(math, display=display))


def _prose(paragraph: Paragraph) -> Markup:
    """A formula keeps the value or comma after it on its line, and a long one scrolls."""
    pieces, taken = [], 0
    for piece, following in pairwise((*paragraph, "")):
        if isinstance(piece, str):
            pieces.append(escape(piece[taken:]))
            taken = 0
            continue
        after = _AFTER_FORMULA.match(following) if isinstance(following, str) else None
        kept = after[0].replace(" ", "\u00a0") if after else ""
        taken = len(kept)
        kind = '"formula scroll" tabindex="0"' if len(plain(piece)) > _LONG else '"whole"'
        pieces.append(Markup(f"<span class={kind}>{_maths(piece)}{escape(kept)}</span>"))
    return Markup().join(pieces)


def _svg(picture: Picture) -> Markup:
    return Markup(picture.draw().svg())


def _number(language: Language, value: Decimal | float, digits: int = 8) -> str:
    return print_number(float(value), language, digits)


def _points(language: Language, points: Decimal) -> str:
    return phrase(language, "point" if points == 1 else "points", _number(language, points))
