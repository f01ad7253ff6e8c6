"""A look at who is on a roster, before anyone is enrolled."""

from fastapi import APIRouter, Response

from grader.exchange import read_roster
from grader.web.desk.access import AtDesk

router = APIRouter()


@router.post("/roster")
def preview_roster(desk: AtDesk) -> Response:
    return desk.page("roster", roster=read_roster(*desk.file("roster")))
