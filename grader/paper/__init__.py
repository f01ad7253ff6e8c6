"""Exam sheets, worked solutions and feedback as PDF, set with Typst."""

from grader.paper.batch import Progress, write_feedback, write_sheets
from grader.paper.feedback import feedback_pdf
from grader.paper.jobs import (
    Cover,
    MarkedLine,
    MarkedSheet,
    MarkedStep,
    MarkedTask,
    Note,
    ScannedPage,
    Sheet,
    SheetJob,
    SheetTask,
)
from grader.paper.sheets import preview, print_extra_sheet, print_sheet, sheet_pdf, solution_pdf
from grader.paper.typesetting import can_print, unprinted_names

__all__ = [
    "Cover",
    "MarkedLine",
    "MarkedSheet",
    "MarkedStep",
    "MarkedTask",
    "Note",
    "Progress",
    "ScannedPage",
    "Sheet",
    "SheetJob",
    "SheetTask",
    "can_print",
    "feedback_pdf",
    "preview",
    "print_extra_sheet",
    "print_sheet",
    "sheet_pdf",
    "solution_pdf",
    "unprinted_names",
    "write_feedback",
    "write_sheets",
]  # fmt: skip
