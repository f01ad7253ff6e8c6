"""The lecturer's desk. Each of its routes lies behind the sign-in."""

from fastapi import APIRouter, Depends

from grader.web.desk import (
    amending,
    bench,
    composing,
    courses,
    exams,
    marking,
    online,
    open_parts,
    results,
    roster,
    scans,
    settings,
    students,
    typing_in,
)
from grader.web.desk.access import exam_of, visit

router = APIRouter(prefix="/desk", dependencies=[Depends(visit)], include_in_schema=False)
router.add_api_route("", exams.own_exams)
router.add_api_route("/pictures/{picture}", online.picture_file)
router.include_router(exams.router)
router.include_router(roster.router)
router.include_router(composing.router)
for _module in (
    amending,
    bench,
    scans,
    courses,
    marking,
    online,
    open_parts,
    results,
    settings,
    students,
    typing_in,
):
    router.include_router(_module.router, prefix="/exams/{exam}", dependencies=[Depends(exam_of)])
