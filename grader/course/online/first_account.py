"""The first account, which whoever has started the server makes in the browser."""

from grader.course.online import accounts, sharing
from grader.course.store.database import Store
from grader.course.store.exam_rows import exam_names
from grader.errors import InputError, Message


def make_first_account(store: Store, name: str, password: str) -> None:
    """It owns the exams that were issued by command before."""
    with store.writing():
        if accounts.list_accounts(store):
            en, de = "There is an account already. Sign in.", "Es gibt schon ein Konto."
            raise InputError(Message(en, de))
        lecturer = accounts.add_account(store, name, password)
        for exam in exam_names(store):
            sharing.share(store, exam, lecturer.name, "owner")
