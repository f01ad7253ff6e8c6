"""Putting a task or an exam into a course by deep linking, and finding it again at a launch."""

from typing import Any, NamedTuple

from pylti1p3.deep_link import DeepLink
from pylti1p3.deep_link_resource import DeepLinkResource
from pylti1p3.lineitem import LineItem
from sqlalchemy import Row, insert, select, update

from grader.course.lti.launches import Launch, Refused
from grader.course.lti.people import account_for
from grader.course.lti.platforms import load_platform, registration_of, require_registered
from grader.course.lti.schema import placements
from grader.course.online.accounts import Lecturer
from grader.course.online.sharing import exams_of
from grader.course.online.tokens import new_token
from grader.course.setting.exams import Exam
from grader.course.store.columns import now
from grader.course.store.database import Store
from grader.course.store.schema import exams
from grader.errors import InputError, Message
from grader.marking.weighting import full_marks

NO_CONTENT = Message(
    "No task or exam has been chosen for this activity in this course. A lecturer chooses one "
    "under “Select content” in its settings, also after a course was copied.",
    "Für diese Aktivität ist in diesem Kurs keine Aufgabe oder Prüfung gewählt. Lehrende wählen "
    "sie in den Einstellungen unter „Inhalt auswählen“, auch nach dem Kopieren eines Kurses.",
)


class Choice(NamedTuple):
    """What is kept of a lecturer's launch while they choose."""

    platform: int
    account: int
    who: str
    deployment: str
    context: str
    course: str
    services: dict[str, Any]
    settings: Any


def begin_choice(store: Store, launch: Launch) -> Choice:
    if launch.member.role != "lecturer" or not launch.context:
        raise Refused("role")
    require_registered(str(launch.choosing.get("deep_link_return_url")), launch.platform.origins)
    account = account_for(store, launch.platform.id, launch.member)
    where = (launch.deployment, launch.context, launch.course)
    return Choice(launch.platform.id, *account, *where, launch.services, launch.choosing)


def offered(store: Store, choice: Choice) -> dict[int, str]:
    """The exams of this course, and one's own. Only an owner takes an exam to another course."""
    here = select(exams.c.id, exams.c.name).join(placements)
    here = here.filter_by(lti_platform_id=choice.platform, context=choice.context)
    with store.reading() as db:
        own = exams_of(store, Lecturer(choice.account, choice.who), "owner")
        return own | dict(db.execute(here).all())


def place_task(store: Store, site: str, choice: Choice, title: str, **custom: str) -> str:
    """The signed message that the browser takes back to the platform."""
    return _reply(
        store, site, choice, DeepLinkResource().set_title(title).set_custom_params(custom)
    )


def place_exam(store: Store, site: str, choice: Choice, exam: Exam) -> str:
    own = {"lti_platform_id": choice.platform, "context": choice.context, "exam_id": exam.id}
    with store.writing() as db:
        if not (key := db.scalar(select(placements.c.key).filter_by(**own))):
            fresh = {"settled": "", "due": now(), "failures": 0, "problem": ""}
            about = {"course": choice.course, "services": choice.services}
            db.execute(insert(placements).values(**own, **fresh, **about, key=(key := new_token())))
    resource = DeepLinkResource().set_title(exam.definition.title).set_custom_params({"exam": key})
    return _reply(store, site, choice, resource.set_lineitem(column_for(exam, key)))


def column_for(exam: Exam, key: str) -> LineItem:
    column = LineItem().set_label(exam.definition.title).set_resource_id(key)
    return column.set_score_maximum(float(full_marks(exam.examiners.values())))


def _reply(store: Store, site: str, choice: Choice, resource: DeepLinkResource) -> str:
    registration = registration_of(store, load_platform(store, choice.platform))
    link = DeepLink(registration, choice.deployment, choice.settings)
    return link.get_response_jwt([resource.set_url(f"{site}/lti/launch")])


def placement_of(store: Store, launch: Launch) -> Row[Any]:
    """Anyone who edits an activity can copy its key, so it counts in its own course alone."""
    own = {"lti_platform_id": launch.platform.id, "context": launch.context}
    query = select(placements).filter_by(**own, key=str(launch.custom.get("exam")))
    with store.reading() as db:
        if (placement := db.execute(query).first()) is None:
            raise InputError(NO_CONTENT)
    changes: dict[str, Any] = {}
    if (services := placement.services | launch.services) != placement.services:
        changes["services"] = services
    if launch.member.role == "lecturer":
        changes["roster_at"] = None
    if changes:
        with store.writing() as db:
            db.execute(update(placements).filter_by(id=placement.id).values(changes))
    return placement
