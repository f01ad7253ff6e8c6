"""Readers and writers of tables and LMS files. They know no task and no database.

Readers take a file's bytes and its name, and recognise the format by content. They raise
InputError if nothing can be used, and otherwise list a `Problem` for each row in trouble.
Their types are in `records`.

    content = recoded(content, name, "windows-1250")  # only if the user names the code page
    roster = read_roster(content, name)
    answers = read_answers(content, name, tasks, mapping={"Moment": "M_I"}, codes={code: task_id})
    answers = read_answers(content, name, find_task)  # without an exam
    matcher = Matcher(roster.students)
    for record in answers.records:
        student = matcher.find(record.person)

Unknown students, checking a variant code and choosing between attempts are left to the caller,
as is flagging the steps in `record.doubts`.

Writers return bytes, or `Written(content, problems)` where a student can be left out.

    write_csv([header, *rows])
    write_xlsx([Sheet(name, header, rows)])
    write_entry_workbook(title, tasks, [Entrant(student, {task_id: code})], language)
    write_cloze(exam, [ClozeQuestion(task_id, code, html, [Gap(label, unit, points)], files)])
    write_moodle_gradebook(item, [Result(student, points, feedback)])  # Written
    fill_moodle_worksheet(content, name, results, max_points)  # Written
    write_canvas_gradebook(item, max_points, results)
    OfficeList(content, name).filled({row: grade})
"""

from grader.code_pages import CODE_PAGES, recoded
from grader.exchange.layouts.answers import read_answers
from grader.exchange.layouts.entry_workbook import Entrant, write_entry_workbook
from grader.exchange.layouts.lms_points import (
    Result,
    Written,
    fill_moodle_worksheet,
    write_canvas_gradebook,
    write_moodle_gradebook,
)
from grader.exchange.layouts.matching import Matcher
from grader.exchange.layouts.moodle_cloze import ClozeQuestion, Gap, write_cloze
from grader.exchange.layouts.office import OfficeList
from grader.exchange.layouts.roster import read_roster
from grader.exchange.limits import MAX_BYTES
from grader.exchange.records import (
    Answers,
    AskedStep,
    AskedTask,
    Person,
    Place,
    Problem,
    Record,
    Roster,
    Student,
)
from grader.exchange.tables.writing import Sheet, write_csv, write_xlsx

__all__ = [
    "CODE_PAGES", "MAX_BYTES", "Answers", "AskedStep", "AskedTask", "ClozeQuestion", "Entrant",
    "Gap", "Matcher", "OfficeList", "Person", "Place", "Problem", "Record", "Result", "Roster",
    "Sheet", "Student", "Written", "fill_moodle_worksheet", "read_answers", "read_roster",
    "recoded", "write_canvas_gradebook", "write_cloze", "write_csv", "write_entry_workbook",
    "write_moodle_gradebook", "write_xlsx",
]  # fmt: skip
