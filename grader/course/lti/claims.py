"""The names that LTI gives to things, and who a platform says that someone is."""

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple

from grader.course.store.columns import storable

_SPEC = "https://purl.imsglobal.org/spec/"
CORE = f"{_SPEC}lti/claim/"
DEEP_LINKING = f"{_SPEC}lti-dl/claim/deep_linking_settings"
POINTS = f"{_SPEC}lti-ags/claim/endpoint"
ROSTER = f"{_SPEC}lti-nrps/claim/namesroleservice"
MAY_SCORE = f"{_SPEC}lti-ags/scope/score"
MAY_EDIT_COLUMN = f"{_SPEC}lti-ags/scope/lineitem"
MAY_LIST = f"{_SPEC}lti-nrps/scope/contextmembership.readonly"

Role = Literal["lecturer", "marker", "student", ""]
_IN_COURSE = "http://purl.imsglobal.org/vocab/lis/v2/membership"


class Member(NamedTuple):
    subject: str
    """The platform's own id, which is the one thing that its users cannot change."""
    role: Role
    name: str
    email: str
    number: str


def member_of(about: Mapping[str, Any], subject: object, roles: object, number: object) -> Member:
    name = about.get("name") or f"{about.get('given_name') or ''} {about.get('family_name') or ''}"
    details = (" ".join(text(x).split()) for x in (name, about.get("email"), number))
    return Member(text(subject), _role(roles), *details)


def text(value: object) -> str:
    return storable(str(value))[:255] if isinstance(value, str | int) else ""


def _role(roles: object) -> Role:
    """A role at the institution or in the system gives nothing in a course."""
    named = {str(x).removeprefix(_IN_COURSE) for x in roles} if isinstance(roles, list) else set()
    if any(
        x.startswith("/Instructor#TeachingAssistant") or x == "/Instructor#Grader" for x in named
    ):
        return "marker"
    if named & {"#Instructor", "Instructor"}:
        return "lecturer"
    return "student" if named & {"#Learner", "Learner"} else ""
