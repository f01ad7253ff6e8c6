"""Fetching rosters and sending points. Any worker may do it, and a restart loses nothing."""

import time
from datetime import timedelta
from typing import Any

from pylti1p3.assignments_grades import AssignmentsGradesService
from pylti1p3.grade import Grade
from pylti1p3.lineitem import LineItem
from pylti1p3.names_roles import NamesRolesProvisioningService
from sqlalchemy import Row, select, update

from grader.course.lti import claims, people
from grader.course.lti.calls import Connector, Failed, Session, calling
from grader.course.lti.deliveries import Delivery, deliveries, score_of, stamp
from grader.course.lti.placing import column_for
from grader.course.lti.platforms import load_platform, registration_of
from grader.course.lti.schema import members, placements
from grader.course.setting.exams import Exam
from grader.course.store.columns import now
from grader.course.store.database import Store
from grader.errors import InputError, Message

ROUND = 20
"""Seconds for which one course is served before the others have their turn."""
LEASE = timedelta(minutes=5)
"""After this, another worker takes over from one that has died."""
FIRST_WAIT, LONGEST_WAIT = timedelta(seconds=15), timedelta(hours=1)
WAIT_IF_REFUSED = timedelta(minutes=5)
_REFUSALS = (400, 403, 404, 409, 422)
_NO_COLUMN = Message(
    "The course takes no points for this activity. Allow grades in its settings, and open it once.",
    "Der Kurs nimmt für diese Aktivität keine Punkte an. Erlauben Sie Bewertungen in ihren "
    "Einstellungen und öffnen Sie sie einmal.",
)
_SOME_REFUSED = Message(
    "The platform refused some students' points.", "Die Plattform hat einige Punkte abgelehnt."
)


def sync_due(store: Store) -> None:
    with store.reading() as db:
        due = db.execute(select(placements).where(placements.c.due <= now())).all()
    for placement in due:
        if _wants_roster(placement) or stamp(store, placement) not in ("", placement.settled):
            sync(store, placement)


def sync_soon(store: Store, exam: Exam, *, again: bool = False) -> None:
    """Cut short the wait after a failure. With `again`, points that have arrived go once more."""
    own = placements.c.exam_id == exam.id
    with store.writing() as db:
        db.execute(update(placements).where(own).values(roster_at=None, settled=""))
        waiting = update(placements).where(own, placements.c.failures > 0)
        db.execute(waiting.values(due=now(), failures=0))
        if again:
            _forget_sent(store, *db.scalars(select(placements.c.id).where(own)))


def sync(store: Store, placement: Row[Any]) -> None:
    own = update(placements).filter_by(id=placement.id)
    with store.writing() as db:
        lease = own.filter_by(due=placement.due).values(due=now() + LEASE, failures=0)
        if not db.execute(lease).rowcount:
            return
    platform = load_platform(store, placement.lti_platform_id)
    outcome: dict[str, Any] = {"problem": ""}
    failures = []
    with Session(platform.origins) as session:
        connector = Connector(registration_of(store, platform), session)
        for job in (_fetch_roster, _send_points):  # points need not wait for a roster
            try:
                outcome |= job(store, placement, connector)
            except InputError as error:
                failures.append(error)
    outcome["due"] = now()
    if failures:
        outcome["due"] += max(_wait(x, placement.failures) for x in failures)
        outcome |= {"problem": failures[-1].args[0], "failures": placement.failures + 1}
    with store.writing() as db:
        db.execute(own.values(outcome))


def _wait(error: InputError, failures: int) -> timedelta:
    """A platform that is up, and refuses one thing, must not be kept long from the rest."""
    status, asked = (error.status, error.wait) if isinstance(error, Failed) else (0, timedelta())
    longest = WAIT_IF_REFUSED if status in _REFUSALS else LONGEST_WAIT
    return max(asked, min(FIRST_WAIT * (1 << min(failures, 10)), longest))


def _wants_roster(placement: Row[Any]) -> bool:
    return placement.roster_at is None and "members" in placement.services


def _fetch_roster(store: Store, placement: Row[Any], connector: Connector) -> dict[str, Any]:
    if not _wants_roster(placement):
        return {}
    url = placement.services["members"]
    with calling():
        service = NamesRolesProvisioningService(connector, {"context_memberships_url": url})
        everyone = [
            claims.member_of(x, x["user_id"], x["roles"], x.get("lis_person_sourcedid"))
            for x in service.get_members()
            if x.get("status", "Active") == "Active"
        ]
    people.admit(store, placement, [x for x in everyone if x.role == "student"])
    people.follow_roles(store, placement, everyone)
    return {"roster_at": now()}


def _send_points(store: Store, placement: Row[Any], connector: Connector) -> dict[str, Any]:
    if (marks := stamp(store, placement)) in ("", placement.settled):
        return {}
    exam, services = people.exam_of(store, placement), placement.services
    with calling():
        if claims.MAY_SCORE not in services.get("scope", ()):
            raise Failed(_NO_COLUMN)
        service = AssignmentsGradesService(connector, services)
        column = _column(service, connector, services, column_for(exam, placement.key))
    if column.get_id() != services.get("filled"):  # the activity was deleted and added again
        with store.writing() as db:
            _forget_sent(store, placement.id)
            services = services | {"filled": column.get_id()}
            db.execute(update(placements).filter_by(id=placement.id).values(services=services))
    unsent = [x for x in deliveries(store, placement, exam) if x.state == "unsent"]
    end, refused = time.monotonic() + ROUND, None
    for delivery in sorted(unsent, key=lambda x: bool(x.problem)):
        if time.monotonic() > end:
            break
        outcome = {"sent": score_of(delivery.student), "problem": ""}
        try:
            with calling():
                service.put_grade(_score(delivery), column)
        except Failed as error:
            if error.status not in _REFUSALS or error.wait:
                raise
            outcome, refused = {"problem": error.args[0]}, error
        own = update(members).filter_by(lti_placement_id=placement.id, subject=delivery.subject)
        with store.writing() as db:
            db.execute(own.values(outcome))
    if refused:
        refused.args = (_SOME_REFUSED,)
        raise refused
    return {} if time.monotonic() > end else {"settled": marks}


def _forget_sent(store: Store, *placement_ids: int) -> None:
    own = members.c.lti_placement_id.in_(placement_ids), members.c.sent != ""
    with store.writing() as db:
        db.execute(update(members).where(*own).values(sent="?"))


def _column(
    service: AssignmentsGradesService,
    connector: Connector,
    services: dict[str, Any],
    wanted: LineItem,
) -> LineItem:
    """The activity's column in the gradebook, with the exam's maximum where we may set it."""
    url = services.get("lineitem")
    if not service.can_create_lineitem() or not (url or "lineitems" in services):
        if not url:
            raise Failed(_NO_COLUMN)
        return LineItem({"id": url})
    if url:
        column: LineItem = service.get_lineitem(url).set_id(url)
    else:
        column = service.find_or_create_lineitem(wanted, find_by="resource_id")
    if column.get_score_maximum() != (most := wanted.get_score_maximum() or 0):
        headers = {
            "Authorization": f"Bearer {connector.get_access_token(services['scope'])}",
            "Content-Type": "application/vnd.ims.lis.v2.lineitem+json",
        }
        body = column.set_score_maximum(most).get_value()
        connector.session.put(str(column.get_id()), data=body, headers=headers)
    return column


def _score(delivery: Delivery) -> Grade:
    score = Grade().set_user_id(delivery.subject)
    score.set_timestamp(now().isoformat(timespec="milliseconds"))
    if delivery.points is None:
        return score.set_activity_progress("Initialized").set_grading_progress("NotReady")
    score.set_score_given(float(delivery.points))
    score.set_score_maximum(float(delivery.student.max_points))
    return score.set_activity_progress("Completed").set_grading_progress("FullyGraded")
