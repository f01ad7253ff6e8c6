"""The errors that a user is meant to read."""

from typing import Any, Self


class InputError(ValueError):
    """Input that cannot be used. The message names the place and the cause."""


class TaskError(InputError):
    """A fault in a task or its rubric, for its author to mend."""


class Message(str):
    """An English text that also knows its German. Both are templates for the `values`, among
    which another message, or an error that holds one, is put in in the same language."""

    german: str

    def __new__(cls, en: str, de: str, /, **values: Any) -> Self:
        if values:
            en = en.format(**values)
            de = de.format(**{name: _in_german(value) for name, value in values.items()})
        message = super().__new__(cls, en)
        message.german = de
        return message

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self), self.german)


def worded(message: str | BaseException, language: str) -> str:
    """A message or an error in a language, or as it is if it has only one."""
    return str(_in_german(message) if language == "de" else message)


def _in_german(value: Any) -> Any:
    if isinstance(value, BaseException) and len(value.args) == 1:
        return _in_german(value.args[0])
    return value.german if isinstance(value, Message) else value
